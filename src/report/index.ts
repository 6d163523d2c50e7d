// Findings and hints to text.
export { closenessText, firstMismatchText } from './brief'
export { obstacleText } from './differences'
export { sweepText } from './function'
export { paragraphs } from './message'
export { printedMissText } from './printed'
export { compare, explain, formatReport, type Mismatch, type Report } from './report'
export type { Colours } from './style'
export { show, showOptions } from './values'
