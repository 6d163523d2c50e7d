// The hot loops: arrays in, an index or maxima out.
export { CHUNK, holdsOnlyNumbers, load, loadPairs, withChunks } from './chunks'
export { Leaders } from './leaders'
export { allSurelyMatch, largestIn, skipEqualBigints, skipNumbers, skipRising } from './loops'
export { leapMatching, leapRising } from './simd'
