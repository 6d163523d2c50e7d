// The insides of Jest 29 and 30.
import type { Runner, SnapshotHost, SnapshotState } from './runner'

/** A test or a `describe` block of jest-circus. */
interface Block {
  readonly name: string
  readonly children?: readonly Block[]
  readonly concurrent?: boolean
  readonly failing?: boolean
  readonly invocations?: number
}

interface Circus {
  readonly rootDescribeBlock: Block
  readonly currentlyRunningTest: Block | null
}

interface JestHost extends SnapshotHost {
  readonly testFailing?: boolean
  currentConcurrentTestName?(): string | undefined
  currentTestIdentity?(): Block | undefined
}

const globals = globalThis as Record<symbol, unknown>

function expectGlobals(): { readonly state?: SnapshotHost } | undefined {
  return globals[Symbol.for('$$jest-matchers-object')] as object | undefined
}

function concurrentTest(block: Block, name: string): Block | undefined {
  for (const child of block.children ?? []) {
    if (child.concurrent && child.name === name) return child
    const found = name.startsWith(`${child.name} `) && concurrentTest(child, name.slice(child.name.length + 1))
    if (found) return found
  }
  return undefined
}

/** Before Jest 30.5 a matcher is not told its test, but the runner keeps it under a symbol of the global object. */
function circusTest(concurrentName: string | undefined): Block | undefined {
  const key = Object.getOwnPropertySymbols(globalThis).find(({ description }) => description === 'JEST_STATE_SYMBOL')
  const circus = key && (globals[key] as Circus)
  if (!circus) return undefined
  const concurrent = concurrentName === undefined ? undefined : concurrentTest(circus.rootDescribeBlock, concurrentName)
  return concurrent ?? circus.currentlyRunningTest ?? undefined
}

export const JEST: Runner = {
  formatField: 'snapshotFormat',
  beforeHint: ': ',
  trims: false,
  // Jest 30 escapes line breaks in the key, but not in the counter.
  spellings: (key) => [key.replaceAll('\r', '\\r').replaceAll('\n', '\\n'), key],

  blankState(state) {
    const State = state.constructor as new (path: string, options: object) => SnapshotState
    return new State('', { updateSnapshot: 'none' })
  },

  runningTest(host: JestHost) {
    const concurrentName = host.currentConcurrentTestName?.()
    const name = concurrentName ?? host.currentTestName
    if (name === undefined) return undefined
    const test = host.currentTestIdentity?.() ?? circusTest(concurrentName)
    const mustFail = test?.failing ?? host.testFailing ?? false
    return { id: test ?? name, name, attempt: test?.invocations ?? 0, mustFail }
  },

  retryFields: ({ id }) => (typeof id === 'object' ? { testIdentity: id } : {}),
  testFile: () => expectGlobals()?.state?.testPath,
}
