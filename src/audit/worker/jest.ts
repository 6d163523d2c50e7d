// The audit in a Jest worker.
import { jestMatchers, runningTest, type SnapshotHost } from '../../hosts'
import type { Expect, WatchedHost } from './host'
import { watch } from './watch'

interface MatcherContext extends SnapshotHost {
  readonly promise?: string
  readonly error?: Error
}

const passOf = (result: unknown): boolean | undefined => (result as { pass?: boolean } | undefined)?.pass

export function watchedJest(expect: Expect, afterAll: WatchedHost['afterAll']): WatchedHost {
  return {
    expect,
    afterAll,
    methods: jestMatchers(),
    isMatcher: () => true,
    throws: false,
    assertionOf: (context: MatcherContext, [received, ...args]) => ({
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

export function auditJest(expect: Expect, afterAll: WatchedHost['afterAll']): void {
  watch(watchedJest(expect, afterAll))
}
