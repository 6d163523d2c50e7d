// Findings and hints to text.
export { closenessText, firstMismatchText } from './brief'
export { obstacleText } from './differences'
export { sweepText } from './function'
export { explain } from './message'
export { type Colours, paragraphs } from './phrases'
export { printedMissText } from './printed'
export { compare, formatReport, type Mismatch, type Report } from './report'
export { show, showOptions } from './values'
