// What a comparison found.
export { type Difference, Findings, KEPT, notTaken, type Reason } from './findings'
export type { Listing } from './listing'
export { Block, type Outline, pathBelow } from './outline'
export { type Pair, Path, pathLabel, pathText, ROOT, shortPath } from './path'
export { channelNames, fieldPath, imageAt, imagesAt } from './pixels'
export { Miss, Run } from './run'
