// Hints and the suggested tolerance.
export { type Diagnosis, diagnose, suggestionFor, unlessRefused } from './diagnose'
export { type Hint, isCause } from './hint'
export { shapeText } from './lists/shapes'
export type { Suggestion } from './suggestion'
export { Lists, listsAround, listsAt } from './view/lists'
export type { Plot } from './view/plot'
