// Hints and the suggested tolerance.
export { type Bisect, condition } from './condition/condition'
export { type Diagnosis, diagnose, suggestionFor, unlessRefused, valueHints } from './diagnose'
export { type Hint, isCause } from './hint'
export { missedPixels } from './image/pixels'
export type { Suggestion } from './suggestion'
export { Lists, listsAround, listsAt, Node, shapeText } from './view/nodes'
export type { Plot } from './view/plot'
