const { performance } = require('node:perf_hooks')

const { min } = Math

/** The best time of each, in milliseconds. Rounds are interleaved, so that a busy moment hits all alike. */
function best(runs, rounds) {
  const times = runs.map(() => Number.MAX_VALUE)
  for (let round = 0; round < rounds; round++) {
    for (const [i, run] of runs.entries()) {
      const start = performance.now()
      run()
      times[i] = min(times[i], performance.now() - start)
    }
  }
  return times
}

/** What a user would write. Compiled anew for each kind of array, with `Math` bound, so it is as fast as it can be. */
function bareLoop(kind) {
  const body = `
    // ${kind}
    return (a, b, absTol, rel) => {
      for (let i = 0; i < a.length; i++) {
        if (!(abs(a[i] - b[i]) <= max(absTol, rel * max(abs(a[i]), abs(b[i]))))) throw new Error('not close')
      }
    }`
  return new Function('abs', 'max', body)(Math.abs, Math.max)
}

/** Runs an assertion that must fail, and reads its message. */
function failing(assertion) {
  return () => {
    try {
      assertion()
    } catch (error) {
      if (error.message.includes('out of tolerance')) return
      throw error
    }
    throw new Error('the assertion should have failed')
  }
}

module.exports = { best, bareLoop, failing }
