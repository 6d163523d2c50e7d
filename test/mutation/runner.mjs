// A test runner for Stryker that stays in one process. Vitest starts a worker for each mutant, and so takes hours.
// The suite and the source are bundled once, and evaluated afresh for each mutant, so that no state carries over.
import { createRequire } from 'node:module'
import { buildSync } from 'esbuild'
import { expect as jestExpect } from 'expect'

const require = createRequire(import.meta.url)

/** As much of Vitest as the suite uses. */
function vitestFor(tests, cleanUps) {
  const withEach = (define) =>
    Object.assign(define, {
      each: (rows) => (name, body) => {
        for (const row of rows) define(name, () => (Array.isArray(row) ? body(...row) : body(row)))
      },
    })
  const fail = (message) => {
    throw new Error(message)
  }
  return {
    describe: withEach((_, body) => body()),
    test: withEach((name, body) => tests.push({ id: String(tests.length), name, body })),
    expect: Object.assign((value) => jestExpect(value), { fail }),
    onTestFinished: (cleanUp) => cleanUps.push(cleanUp),
  }
}

/** Stryker's calls that count coverage and ask for the other mutants would take most of the time. */
function withOnly(id, code) {
  return code
    .replace(/stryCov_\w+\("[^)]*\)/g, '0')
    .replace(/stryMutAct_\w+\("(\d+)"\)/g, (call, asked) => (asked === id ? call : 'false'))
}

class Runner {
  static inject = []
  cleanUps = []

  capabilities() {
    return { reloadEnvironment: true }
  }

  init() {
    const { outputFiles } = buildSync({
      // Stryker moves into its sandbox only after esbuild has loaded.
      absWorkingDir: process.cwd(),
      entryPoints: ['test/mutation/suite.js'],
      alias: { 'expect-approx': './src/entries/index.ts' },
      define: { LOADS_LAZILY: 'false' },
      packages: 'external',
      bundle: true,
      platform: 'node',
      // Otherwise `sideEffects` in package.json has the suite's imports dropped.
      ignoreAnnotations: true,
      write: false,
    })
    this.code = outputFiles[0].text
  }

  /** `state` is what Stryker's instrumented code reads and writes. */
  load(code, state) {
    globalThis.__stryker__ = state
    delete globalThis[Symbol.for('expect-approx.settings')]
    const tests = []
    new Function('require', code)((name) => (name === 'vitest' ? vitestFor(tests, this.cleanUps) : require(name)))
    return tests
  }

  run({ body }) {
    try {
      if (body() instanceof Promise) throw new Error('this runner takes no async test')
    } finally {
      for (const cleanUp of this.cleanUps.splice(0).reverse()) cleanUp()
    }
  }

  async dryRun() {
    const state = {}
    const tests = []
    for (const test of this.load(this.code, state)) {
      const start = performance.now()
      state.currentTestId = test.id
      this.run(test)
      tests.push({ id: test.id, name: test.name, status: 0, timeSpentMs: performance.now() - start })
    }
    return { status: 'complete', tests, mutantCoverage: state.mutantCoverage }
  }

  async mutantRun({ activeMutant, testFilter, hitLimit }) {
    const state = { activeMutant: activeMutant.id, hitCount: hitLimit === undefined ? undefined : 0, hitLimit }
    const killedBy = []
    try {
      const tests = this.load(withOnly(activeMutant.id, this.code), state).filter(
        ({ id }) => !testFilter || testFilter.includes(id),
      )
      for (const test of tests) {
        killedBy[0] = test.id
        this.run(test)
      }
      return { status: 'survived', nrOfTests: tests.length }
    } catch (error) {
      return { status: 'killed', killedBy, failureMessage: String(error).slice(0, 200), nrOfTests: 1 }
    }
  }
}

export const strykerPlugins = [{ kind: 'TestRunner', name: 'in-process', injectableClass: Runner }]
