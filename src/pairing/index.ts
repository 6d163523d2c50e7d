// One-to-one matching, on indices and a callback.
export { type Candidates, Matching } from './matching'
export { allPairs, pairsInWindows, type Window } from './windows'
