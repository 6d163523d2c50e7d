// Hints and the suggested tolerance.
export { condition } from './condition/condition'
export { type Diagnosis, diagnose, suggestionFor, unlessRefused, valueHints } from './diagnose'
export { type Hint, isCause } from './hint'
export { missedPixels } from './image/pixels'
export { Lists, listsAround, listsAt, PairNode, shapeText } from './nodes'
export type { Plot } from './plot'
export type { Suggestion } from './suggestion'
