// Hints and the suggested tolerance.
export { type Bisect, condition } from './condition/condition'
export { type Diagnosis, diagnose, suggestionFor, unlessRefused, valueHints } from './diagnose'
export { type Hint, isCause } from './hint'
export { missedPixels } from './image/pixels'
export { shapeText } from './lists/shapes'
export type { Suggestion } from './suggestion'
export { Lists, listsAround, listsAt } from './view/lists'
export type { Plot } from './view/plot'
