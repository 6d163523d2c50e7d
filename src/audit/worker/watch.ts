// Wraps a host's matchers. What is measured during a call is kept only if the assertion then passes.
import { auditFolder, type Comparison } from '../../compare'
import { projectStore } from '../../tolerance'
import { Tally } from '../tally'
import { Locator, locateError, plainPath } from './location'
import { measureCloseTo, measureComparison } from './measure'
import { type Attempt, Recorder } from './recorder'

// biome-ignore lint/suspicious/noExplicitAny: each host has its own `this` and arguments.
type Method = (this: any, ...args: any[]) => unknown

/** One call of a matcher, as far as only the host can tell. */
export interface Assertion {
  readonly negated: boolean
  readonly received: unknown
  readonly args: readonly unknown[]
  /** An error made where the assertion was written, if the matcher runs later. */
  readonly origin: Error | undefined
  /** Asked when the matcher has returned. */
  passed(result: unknown): boolean
  attempt(): Attempt
}

export interface Expect {
  getState(): { testPath?: string | undefined }
  extend(matchers: object): void
  closeTo?(expected: number): object
}

export interface WatchedHost {
  readonly expect: Expect
  readonly afterAll: ((callback: () => void) => void) | undefined
  /** The object that holds the host's matchers, and the names of ours. */
  readonly methods: Record<string, Method | undefined>
  readonly names: readonly string[]
  assertionOf(self: never, args: unknown[]): Assertion
}

/** Shared by the ESM and the CJS copy. `audited` is the tally of the running assertion. */
const shared = (): { audited?: Tally | undefined; recorder?: Recorder } => projectStore() as object

// These may hold `approx()`, `expect.closeTo` or our asymmetric matchers.
const HOST_MATCHERS = [
  'toBeCloseTo',
  'toEqual',
  'toStrictEqual',
  'toMatchObject',
  'toContainEqual',
  'toHaveProperty',
  'toHaveBeenCalledWith',
  'toHaveBeenLastCalledWith',
  'toHaveBeenNthCalledWith',
  'toHaveReturnedWith',
]

/** Adds a matching comparison to the assertion that is running. */
export function auditMatch(comparison: Comparison): void {
  if (comparison.findings.failed === 0) measuring((tally) => measureComparison(tally, comparison))
}

function measuring(measure: (tally: Tally) => void): void {
  const { audited, recorder } = shared()
  if (audited) recorder?.guard(() => measure(audited))
}

export function watch(host: WatchedHost): void {
  const store = shared()
  const testFile = (): string => plainPath(host.expect.getState().testPath ?? '')
  // A worker that is not isolated runs the set-up again for each file, and keeps its matchers.
  if (!store.recorder) {
    store.recorder = new Recorder(auditFolder() as string)
    watchMatchers(host, store.recorder, testFile)
    watchCloseTo(host.expect)
  }
  const { recorder } = store
  recorder.begin()
  host.afterAll?.(() => recorder.end(testFile()))
}

function watchMatchers(host: WatchedHost, recorder: Recorder, testFile: () => string): void {
  const { expect, methods, names, assertionOf } = host
  const store = shared()
  const locator = new Locator()

  function record(matcher: string, assertion: Assertion, tally: Tally, callee: Method): void {
    const { received, args, origin } = assertion
    if (matcher === 'toBeCloseTo') measureCloseTo(tally, received, args[0], args[1])
    if (tally.numbers === 0) return
    tally.calls = 1
    const file = testFile()
    const place = origin ? locateError(origin, file) : locator.locate(callee, file)
    recorder.add({ file, line: 0, ...place, matcher, tally }, assertion.attempt(), file)
  }

  function wrap(matcher: string, original: Method): Method {
    function audited(this: never, ...args: unknown[]): unknown {
      const assertion = assertionOf(this, args)
      if (assertion.negated || store.audited) return original.apply(this, args)
      const tally = new Tally()
      let result: unknown
      store.audited = tally
      try {
        result = original.apply(this, args)
      } finally {
        store.audited = undefined
      }
      if (assertion.passed(result)) recorder.guard(() => record(matcher, assertion, tally, audited))
      return result
    }
    // Jest marks its own matchers with a symbol.
    return Object.assign(audited, original)
  }

  const wrappers = new WeakSet<Method>()
  function wrapAll(): void {
    for (const name of [...names, ...HOST_MATCHERS]) {
      const method = methods[name]
      if (!method || wrappers.has(method)) continue
      const wrapper = wrap(name, method)
      wrappers.add(wrapper)
      methods[name] = wrapper
    }
  }
  wrapAll()
  // Users may register our matchers again, which replaces the wrappers.
  const { extend } = expect
  expect.extend = function (matchers) {
    extend.call(this, matchers)
    wrapAll()
  }
}

function watchCloseTo(expect: Expect): void {
  const prototype = expect.closeTo && Object.getPrototypeOf(expect.closeTo(0))
  const original: Method | undefined = prototype?.asymmetricMatch
  if (!original) return
  prototype.asymmetricMatch = function (received: unknown, ...rest: unknown[]): unknown {
    const matched = original.call(this, received, ...rest)
    if (matched && !this.inverse) measuring((tally) => measureCloseTo(tally, received, this.sample, this.precision))
    return matched
  }
}
