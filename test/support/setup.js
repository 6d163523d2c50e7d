import fc from 'fast-check'

// Fixed, so that CI is repeatable. For a wider search: SEED=7 RUNS=20000 npm test
fc.configureGlobal({ seed: Number(process.env.SEED ?? 20261225), numRuns: Number(process.env.RUNS ?? 300) })
