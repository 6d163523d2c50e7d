// Starts the audit in a Jest worker.
import { type Expect, type WatchedHost, watch } from './watch'

interface Test {
  readonly invocations?: number
}

interface MatcherContext {
  readonly isNot?: boolean
  readonly promise?: string
  readonly error?: Error
  /** From Jest 30.5 on. Unlike the runner's state, it is right in concurrent tests. */
  currentTestIdentity?(): Test | undefined
}

export function auditJest(expect: Expect, afterAll: WatchedHost['afterAll'], matchers: object): void {
  const globals = globalThis as Record<symbol, unknown>
  const registry = globals[Symbol.for('$$jest-matchers-object')] as { matchers: WatchedHost['methods'] } | undefined
  if (!registry) return
  const stateKey = Object.getOwnPropertySymbols(globals).find((key) => key.description === 'JEST_STATE_SYMBOL')
  const runner = (stateKey && globals[stateKey]) as { currentlyRunningTest: Test | null } | undefined
  watch({
    expect,
    afterAll,
    methods: registry.matchers,
    names: Object.keys(matchers),
    assertionOf: (context: MatcherContext, [received, ...args]) => ({
      negated: context.isNot === true,
      received,
      args,
      origin: context.promise ? context.error : undefined,
      passed: (result) => (result as { pass?: unknown } | undefined)?.pass === true,
      attempt() {
        const test = context.currentTestIdentity?.() ?? runner?.currentlyRunningTest
        return { test, number: test?.invocations }
      },
    }),
  })
}
