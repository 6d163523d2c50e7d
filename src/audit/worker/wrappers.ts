// Wraps a host's matchers. What is measured during a call is kept only if the assertion then passes.
import type { Comparison } from '../../compare'
import type { Assertion, MatcherMethod, WatchedHost } from '../../hosts/audit'
import { isOurs, matcherKind } from '../matcher-kinds'
import { Tally } from '../tally'
import { takesDigits } from './other-matchers'
import { type Recorder, shared } from './recorder'

export interface FailedCall extends Assertion {
  readonly matcher: string
  /** The running call, above which the test's frame lies. */
  readonly callee: MatcherMethod
  /** If the matcher is ours. */
  readonly comparison: Comparison | undefined
  /** Asks the matcher about the same values again, as if without `.not`. */
  passesAgain(): boolean
}

/** Returns whether the test is to go on as if the assertion had passed. */
export type OnFailure = (failure: FailedCall) => boolean

export class Wrappers {
  private readonly made = new WeakSet<MatcherMethod>()
  private asking = false
  /** The assertion in progress. One matcher may hand it on to another. */
  running: { readonly self: unknown; readonly matcher: string } | undefined = undefined

  constructor(
    private readonly host: WatchedHost,
    private readonly recorder: Recorder,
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
    const { methods, mayWrap } = this.host
    for (const name of Object.getOwnPropertyNames(methods)) {
      // Chai's own assertions all end in `assert`.
      const wanted = mayWrap(name) || (name === 'assert' && this.onFailure)
      const method = wanted ? methods[name] : undefined
      if (typeof method === 'function' && !this.made.has(method)) methods[name] = this.wrap(name, method)
    }
  }

  private wrap(matcher: string, original: MatcherMethod): MatcherMethod {
    const store = shared()
    const wrappers = this
    const { host, recorder } = this
    let measurable: boolean | undefined = matcherKind(matcher) === 'digits' ? undefined : true
    const forgives = (assertion: Assertion): boolean => this.forgives(matcher, assertion, original, audited)

    function audited(this: never, ...args: unknown[]): unknown {
      const { running } = wrappers
      if (running?.self === this || wrappers.asking) return original.apply(this, args)
      const assertion = host.assertionOf(this, args)
      // Sealed, so that an older copy of the package cannot write fields that nobody reads.
      const tally = Object.seal(new Tally())
      const outer = store.audited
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
      if (measurable) recorder.guard(() => recorder.record(matcher, assertion, tally, audited))
      return result
    }
    // The hosts mark matchers with properties that are not enumerable.
    for (const key of Reflect.ownKeys(original))
      if (!(key in audited)) Object.defineProperty(audited, key, { value: original[key as never] })
    this.made.add(audited)
    return audited
  }

  private ask(original: MatcherMethod, { ask }: Assertion, received: unknown, args: readonly unknown[]): boolean {
    this.asking = true
    try {
      return ask(original, received, args)
    } catch {
      return false
    } finally {
      this.asking = false
    }
  }

  private forgives(matcher: string, assertion: Assertion, original: MatcherMethod, callee: MatcherMethod): boolean {
    const { onFailure } = this
    if (!onFailure || assertion.polls) return false
    const comparison = isOurs(matcher) ? shared().mismatch : undefined
    const passesAgain = (): boolean => this.ask(original, assertion, assertion.received, assertion.args)
    let forgiven = false
    this.recorder.guard(() => {
      forgiven = onFailure({ ...assertion, matcher, callee, comparison, passesAgain })
    })
    return forgiven
  }
}
