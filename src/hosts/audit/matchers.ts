// How each host keeps and calls its matchers, so that the audit can wrap them.
import { type Chai, jestMatchers, runningTest, type SnapshotHost } from '..'

// biome-ignore lint/suspicious/noExplicitAny: each host has its own `this` and arguments.
export type MatcherMethod = (this: any, ...args: any[]) => unknown

/** One try of a test. `number` changes when the host tries it again. */
export interface Attempt {
  readonly test: unknown
  readonly number: unknown
  /** The same in every run, and the same as the host tells a reporter. */
  readonly key: string | undefined
}

/** One call of a matcher, as far as only the host can tell. */
export interface Assertion {
  readonly negated: boolean
  readonly received: unknown
  readonly args: readonly unknown[]
  /** An error made where the assertion was written, if the matcher runs later. */
  readonly origin: Error | undefined
  /** The host will try it again if it fails. */
  readonly polls?: boolean
  /** Asked when the matcher has returned. Undefined where the verdict is still to come. */
  passed(result: unknown): boolean | undefined
  /** What the matcher must return for a failure to count as a pass. */
  forgiven(): unknown
  /** Asks a matcher about other values, outside this assertion. */
  ask(matcher: MatcherMethod, received: unknown, args: readonly unknown[]): boolean
  attempt(): Attempt
}

export interface WatchedExpect {
  getState(): { testPath?: string | undefined }
  extend(matchers: object): void
  addEqualityTesters?(testers: ((a: unknown, b: unknown) => boolean | undefined)[]): void
}

export interface WatchedHost {
  readonly expect: WatchedExpect
  /** The object that holds the host's matchers. */
  readonly methods: Record<string, MatcherMethod | undefined>
  mayWrap(name: string): boolean
  /** A failing matcher throws, where otherwise it says so in its result. */
  readonly throws: boolean
  assertionOf(self: never, args: unknown[]): Assertion
}

// The hosts count the frames below these, to find where to write.
const COUNTS_FRAMES = /Inline|FileSnapshot/
const CHAI_MATCHER = /^(to(?!String$)[A-Z]|(last|nth)\w+With$|closeTo$|approximately$)/

const passOf = (result: unknown): boolean | undefined => (result as { pass?: boolean } | undefined)?.pass

export function watchedJest(expect: WatchedExpect): WatchedHost {
  return {
    expect,
    methods: jestMatchers(),
    mayWrap: (name) => !COUNTS_FRAMES.test(name),
    throws: false,
    assertionOf: (context: SnapshotHost & { promise?: string; error?: Error }, [received, ...args]) => ({
      negated: context.isNot === true,
      received,
      args,
      origin: context.promise ? context.error : undefined,
      passed: (result) => (passOf(result) === undefined ? undefined : passOf(result) !== (context.isNot === true)),
      forgiven: () => ({ pass: !context.isNot }),
      ask: (matcher, value, others) => passOf(matcher.call(context, value, ...others)) === true,
      attempt() {
        const test = runningTest(context)
        return { test: test?.id, number: test?.attempt, key: test?.name }
      },
    }),
  }
}

/** In Vitest, matchers are methods of chai's assertions. */
export function watchedVitest(expect: WatchedExpect, chai: Chai): WatchedHost {
  type Flagged = { id: string; result?: { retryCount?: number; errors?: readonly unknown[] } } | undefined
  const { flag } = chai.util
  const Assertion = chai.Assertion as unknown as new (received: unknown) => object
  return {
    expect,
    methods: chai.Assertion.prototype as WatchedHost['methods'],
    mayWrap: (name) => CHAI_MATCHER.test(name) && !COUNTS_FRAMES.test(name),
    throws: true,
    assertionOf(assertion: object, args) {
      const test = flag(assertion, 'vitest-test') as Flagged
      const errors = (): number => test?.result?.errors?.length ?? 0
      const errorsBefore = errors()
      return {
        negated: flag(assertion, 'negate') === true,
        received: flag(assertion, 'object'),
        args,
        origin: flag(assertion, 'error') as Error | undefined,
        polls: flag(assertion, 'poll') === true,
        // A failure throws, except under `expect.soft`, which adds it to the test's errors.
        passed: () => errors() === errorsBefore,
        forgiven: () => assertion,
        ask(matcher, value, others) {
          matcher.call(new Assertion(value), ...others)
          return true
        },
        attempt: () => ({ test, number: test?.result?.retryCount, key: test?.id }),
      }
    },
  }
}
