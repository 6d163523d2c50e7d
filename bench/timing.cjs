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

const WORDS = JSON.parse(process.env.BENCH_WORDS ?? '[]')

/** Whether a row is to be run: it must have one of the words that were asked for, if any were. */
function isWanted(name, words = WORDS) {
  return words.length === 0 || words.some((word) => name.toLowerCase().includes(word.toLowerCase()))
}

/** Times rows of the form [work, run, baseline, runBaseline, target]. */
function measure(rows, rounds) {
  const results = []
  for (const [work, run, baseline, runBaseline, target] of rows) {
    if (!isWanted(`${work} ${baseline}`)) continue
    const [ms, baselineMs] = best([run, runBaseline], rounds)
    results.push({ work, ms, baseline, baselineMs, target })
  }
  return results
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
function failing(assertion, phrase = 'out of tolerance') {
  return () => {
    try {
      assertion()
    } catch (error) {
      if (error.message.includes(phrase)) return
      throw error
    }
    throw new Error('the assertion should have failed')
  }
}

const figure = (x) => Number(x.toPrecision(x < 100 ? 2 : 3))

/** A result as the tables print it. */
function cell({ ms, baselineMs, target }) {
  const ratio = ms / baselineMs
  return `${figure(ratio)}× (${figure(ms)} / ${figure(baselineMs)} ms)${ratio > target ? ' **missed**' : ''}`
}

module.exports = { best, isWanted, measure, bareLoop, failing, cell }
