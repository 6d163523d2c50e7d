// Starts the audit in a Jest worker.
import { jestMatchers, runningTest, type SnapshotHost } from '../../hosts'
import { type Expect, type WatchedHost, watch } from './watch'

interface MatcherContext extends SnapshotHost {
  readonly promise?: string
  readonly error?: Error
}

export function auditJest(expect: Expect, afterAll: WatchedHost['afterAll'], matchers: object): void {
  watch({
    expect,
    afterAll,
    methods: jestMatchers(),
    names: Object.keys(matchers),
    assertionOf: (context: MatcherContext, [received, ...args]) => ({
      negated: context.isNot === true,
      received,
      args,
      origin: context.promise ? context.error : undefined,
      passed: (result) => (result as { pass?: unknown } | undefined)?.pass === true,
      attempt() {
        const test = runningTest(context)
        return { test: test?.id, number: test?.attempt }
      },
    }),
  })
}
