export * from './chunks'
export * from './leaders'
export * from './loops'
export { leapMatching, leapRising } from './simd'
