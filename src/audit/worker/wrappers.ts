// Wraps a host's matchers. What is measured during a call is kept only if the assertion then passes.
import type { Comparison } from '../../compare'
import { isOurs, kindOf } from '../matcher-kinds'
import { Tally } from '../tally'
import type { Assertion, Method, WatchedHost } from './host'
import { type Location, Locator, locateError } from './location'
import { comparesExactly, mayHaveBounds, measureExact, measureOther, skipsNumbers, takesDigits } from './other-matchers'
import { type Recorder, shared } from './recorder'

export interface Failure {
  readonly matcher: string
  readonly assertion: Assertion
  readonly place: Location | undefined
  /** If the matcher is ours. */
  readonly comparison: Comparison | undefined
  /** Asks the matcher about the same values again, as if without `.not`. */
  passesAgain(): boolean
}

/** Returns whether the test is to go on as if the assertion had passed. */
export type OnFailure = (failure: Failure) => boolean

// The hosts count the frames below these, to find where to write.
const COUNTS_FRAMES = /Inline|FileSnapshot/

export class Wrappers {
  private readonly made = new WeakSet<Method>()
  private readonly locator = new Locator()
  /** Finds only the lines that begin with NaN: mapping every `toBe` to its source would be slow. */
  private readonly exactLocator = new Locator()
  private asking = false
  /** The assertion in progress. One matcher may hand it on to another. */
  running: { readonly self: unknown; readonly matcher: string } | undefined = undefined

  constructor(
    private readonly host: WatchedHost,
    private readonly recorder: Recorder,
    private readonly testFile: () => string,
    private readonly onFailure: OnFailure | undefined,
  ) {
    const wrapAll = (): void => this.wrapAll()
    wrapAll()
    const { extend } = host.expect
    host.expect.extend = function (matchers) {
      extend.call(this, matchers)
      wrapAll()
    }
  }

  /** Wraps the matchers that were added or replaced since the last time. */
  wrapAll(): void {
    const { methods, isMatcher } = this.host
    for (const name of Object.getOwnPropertyNames(methods)) {
      // Chai's own assertions all end in `assert`.
      const wanted = (isMatcher(name) && !COUNTS_FRAMES.test(name)) || (name === 'assert' && this.onFailure)
      const method = wanted ? methods[name] : undefined
      if (typeof method === 'function' && !this.made.has(method)) methods[name] = this.wrap(name, method)
    }
  }

  private wrap(matcher: string, original: Method): Method {
    const store = shared()
    const wrappers = this
    let measurable: boolean | undefined = kindOf(matcher) === 'digits' ? undefined : true
    const forgives = (assertion: Assertion): boolean => this.forgives(matcher, assertion, original, audited)

    function audited(this: never, ...args: unknown[]): unknown {
      const { running, host } = wrappers
      if (running?.self === this || wrappers.asking) return original.apply(this, args)
      const assertion = host.assertionOf(this, args)
      // Sealed, so that an older copy of the package cannot write fields that nobody reads.
      const [outer, tally] = [store.audited, Object.seal(new Tally())]
      let result: unknown
      wrappers.running = { self: this, matcher }
      store.audited = assertion.negated ? undefined : tally
      store.mismatch = undefined
      try {
        result = original.apply(this, args)
      } catch (error) {
        store.audited = undefined
        if (host.throws && forgives(assertion)) return assertion.forgiven()
        throw error
      } finally {
        store.audited = outer
        wrappers.running = running
      }
      const passed = assertion.passed(result)
      if (passed === false && forgives(assertion)) return assertion.forgiven()
      if (!passed) return result
      measurable ??= takesDigits((received, ...others) => wrappers.ask(original, assertion, received, others))
      if (measurable) wrappers.recorder.guard(() => wrappers.record(matcher, assertion, tally, audited))
      return result
    }
    // The hosts mark matchers with properties that are not enumerable.
    for (const key of Reflect.ownKeys(original))
      if (!(key in audited)) Object.defineProperty(audited, key, { value: original[key as never] })
    this.made.add(audited)
    return audited
  }

  private ask(original: Method, { ask }: Assertion, received: unknown, args: readonly unknown[]): boolean {
    this.asking = true
    try {
      return ask(original, received, args)
    } catch {
      return false
    } finally {
      this.asking = false
    }
  }

  placeOf(origin: Error | undefined, callee: Method, locator = this.locator, wanted = true): Location | undefined {
    return origin ? locateError(origin, this.testFile()) : locator.locate(callee, this.testFile(), wanted)
  }

  private forgives(matcher: string, assertion: Assertion, original: Method, callee: Method): boolean {
    let forgiven = false
    this.recorder.guard(() => {
      if (!this.onFailure || assertion.polls) return
      forgiven = this.onFailure({
        matcher,
        assertion,
        place: this.placeOf(assertion.origin, callee),
        comparison: isOurs(matcher) ? shared().mismatch : undefined,
        passesAgain: () => this.ask(original, assertion, assertion.received, assertion.args),
      })
    })
    return forgiven
  }

  private record(matcher: string, assertion: Assertion, tally: Tally, callee: Method): void {
    const { received, args, origin, negated } = assertion
    if (!negated) measureOther(tally, matcher, received, args)
    const unmeasured = negated ? mayHaveBounds(matcher, args) : skipsNumbers(matcher, tally)
    if (negated && !unmeasured) return
    const exact = tally.numbers === 0 && !unmeasured
    if (exact && !comparesExactly(matcher, args[0])) return
    if (exact) measureExact(tally, args[0])
    const place = this.placeOf(origin, callee, exact ? this.exactLocator : this.locator, !exact || tally.numbers > 0)
    if (exact && !place) return
    tally.calls = tally.numbers > 0 ? 1 : 0
    tally.argumentCount = args.length
    const testFile = this.testFile()
    const { file, line, column } = place ?? { file: testFile, line: 0, column: 0 }
    if (unmeasured) tally.unmeasuredAt.push(column)
    const columns = unmeasured && tally.numbers === 0 ? [] : [column]
    const attempt = assertion.attempt()
    const test = attempt.key ?? ''
    this.recorder.add({ file, line, matcher, columns, test, testFiles: [testFile], tally }, attempt)
  }
}
