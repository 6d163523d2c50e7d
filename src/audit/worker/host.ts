// What the audit needs of Jest and of Vitest.
import type { Attempt } from './recorder'

// biome-ignore lint/suspicious/noExplicitAny: each host has its own `this` and arguments.
export type Method = (this: any, ...args: any[]) => unknown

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
  ask(matcher: Method, received: unknown, args: readonly unknown[]): boolean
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
  /** The object that holds the host's matchers. */
  readonly methods: Record<string, Method | undefined>
  isMatcher(name: string): boolean
  /** A failing matcher throws, where otherwise it says so in its result. */
  readonly throws: boolean
  assertionOf(self: never, args: unknown[]): Assertion
}
