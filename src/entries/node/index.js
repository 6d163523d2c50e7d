// The files of this folder are what Node imports. They lead to the CommonJS build, so that there is one copy of it.
export {
  approx,
  assertApprox,
  comparator,
  compare,
  configure,
  formatReport,
  gridKey,
  isClose,
  matchers,
  nextDown,
  nextUp,
  readReference,
  tolerant,
  ulp,
  ulpDistance,
} from './index.cjs'
