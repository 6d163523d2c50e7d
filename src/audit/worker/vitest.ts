// Starts the audit in a Vitest worker, where matchers are methods of chai's assertions.
import type { Chai } from '../../hosts'
import { type Expect, type WatchedHost, watch } from './watch'

interface Task {
  readonly result?: { readonly retryCount?: number; readonly errors?: readonly unknown[] }
}

export function auditVitest(expect: Expect, afterAll: WatchedHost['afterAll'], matchers: object, chai: Chai): void {
  const { flag } = chai.util
  watch({
    expect,
    afterAll,
    methods: chai.Assertion.prototype as WatchedHost['methods'],
    names: Object.keys(matchers),
    assertionOf(assertion: object, args) {
      const test = flag(assertion, 'vitest-test') as Task | undefined
      const errors = (): number => test?.result?.errors?.length ?? 0
      const errorsBefore = errors()
      return {
        negated: flag(assertion, 'negate') === true,
        received: flag(assertion, 'object'),
        args,
        origin: flag(assertion, 'error') as Error | undefined,
        // A failure throws, except under `expect.soft`, which adds it to the test's errors.
        passed: () => errors() === errorsBefore,
        attempt: () => ({ test, number: test?.result?.retryCount }),
      }
    },
  })
}
