import fc from 'fast-check'

/** For a property whose cases are costly. `wider.slow.test.js` runs it on more. */
export const share = (part) => ({ numRuns: Math.ceil(fc.readConfigureGlobal().numRuns * part) })
