// What a comparison found.
export { type Difference, Findings, KEPT, MAX_RUNS, notTaken, type Reason } from './findings'
export { type Pair, Path, pathLabel, pathText, ROOT, shortPath } from './path'
export { Miss, Run } from './run'
