// The audit in a Vitest worker, where matchers are methods of chai's assertions.
import type { Chai } from '../../hosts'
import type { Expect, WatchedHost } from './host'
import { watch } from './watch'

interface Task {
  readonly id: string
  readonly result?: { readonly retryCount?: number; readonly errors?: readonly unknown[] }
}

export function watchedVitest(expect: Expect, afterAll: WatchedHost['afterAll'], chai: Chai): WatchedHost {
  const { flag } = chai.util
  const Assertion = chai.Assertion as unknown as new (received: unknown) => object
  return {
    expect,
    afterAll,
    methods: chai.Assertion.prototype as WatchedHost['methods'],
    isMatcher: (name) => /^(to(?!String$)[A-Z]|(last|nth)\w+With$|closeTo$|approximately$)/.test(name),
    throws: true,
    assertionOf(assertion: object, args) {
      const test = flag(assertion, 'vitest-test') as Task | undefined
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

export function auditVitest(expect: Expect, afterAll: WatchedHost['afterAll'], chai: Chai): void {
  watch(watchedVitest(expect, afterAll, chai))
}
