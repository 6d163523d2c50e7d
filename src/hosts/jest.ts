// The insides of Jest 29 and 30.
import { printing, withField } from './snapshots/state'
import type { RunningTest, SnapshotHost } from './test'
import { refuseStandIn, registry, requestOf, snapshotTolerance } from './tolerant'

/** A test or a `describe` block of jest-circus. */
interface CircusBlock {
  readonly name: string
  readonly children?: readonly CircusBlock[]
  readonly concurrent?: boolean
  readonly failing?: boolean
  readonly invocations?: number
}

interface JestHost extends SnapshotHost {
  readonly testFailing?: boolean
  /** Jest 29.6.0 to 29.6.2 give the AsyncLocalStorage itself. */
  readonly currentConcurrentTestName?: (() => string | undefined) | { getStore(): string | undefined }
  currentTestIdentity?(): CircusBlock | undefined
}

interface JestResult {
  readonly actual?: unknown
  readonly expected?: unknown
  message(): string
}

type Matcher = (this: SnapshotHost, received: unknown, ...args: unknown[]) => JestResult

const SNAPSHOT_MATCHER = /^(toMatch|toThrowErrorMatching)(Inline)?Snapshot$/

const globals = globalThis as Record<symbol, unknown>

function expectGlobals(): { state?: SnapshotHost; matchers?: Record<string, Matcher> } | undefined {
  return globals[Symbol.for('$$jest-matchers-object')] as object | undefined
}

/** The object in which Jest keeps its matchers. */
export const jestMatchers = (): Record<string, Matcher> => expectGlobals()?.matchers ?? {}

function concurrentTest(block: CircusBlock, name: string): CircusBlock | undefined {
  for (const child of block.children ?? []) {
    if (child.concurrent && child.name === name) return child
    const found = name.startsWith(`${child.name} `) && concurrentTest(child, name.slice(child.name.length + 1))
    if (found) return found
  }
  return undefined
}

/** Before Jest 30.5 a matcher is not told its test, but the runner keeps it under a symbol of the global object. */
function circusTest(concurrentName: string | undefined): CircusBlock | undefined {
  const key = Object.getOwnPropertySymbols(globalThis).find(({ description }) => description === 'JEST_STATE_SYMBOL')
  const circus = key && (globals[key] as { rootDescribeBlock: CircusBlock; currentlyRunningTest: CircusBlock | null })
  if (!circus) return undefined
  const concurrent = concurrentName === undefined ? undefined : concurrentTest(circus.rootDescribeBlock, concurrentName)
  return concurrent ?? circus.currentlyRunningTest ?? undefined
}

export function runningJestTest(host: JestHost): RunningTest | undefined {
  const names = host.currentConcurrentTestName
  const concurrentName = typeof names === 'function' ? names() : names?.getStore()
  const name = concurrentName ?? host.currentTestName
  if (name === undefined) return undefined
  const test = host.currentTestIdentity?.() ?? circusTest(concurrentName)
  const mustFail = test?.failing ?? host.testFailing ?? false
  return { id: test ?? name, name, attempt: test?.invocations ?? 0, mustFail }
}

export const jestTestFile = (): string | undefined => expectGlobals()?.state?.testPath

const dedented = (text: string): string => text.replace(/^( {2})+/gm, '')

/**
 * For its diff Jest prints the value once more, without indentation, which would bring the tolerated drift back.
 * So that print is given the text that was judged. The indentation stays where nothing else differs.
 */
function withoutDrift(result: JestResult, state: object | undefined): JestResult {
  const { actual, expected, message } = result
  if (!state || typeof actual !== 'string' || typeof expected !== 'string') return result
  const judged = (): string => (dedented(actual) === dedented(expected) ? actual : dedented(actual))
  const remark = registry().remark ? `\n\n${registry().remark}` : ''
  return { ...result, message: () => printing(state, judged, message) + remark }
}

function takingStandIns(matcher: Matcher, host: SnapshotHost, [received, ...args]: unknown[]): JestResult {
  const request = requestOf(received)
  if (!snapshotTolerance(request)) return matcher.call(host, received, ...args)
  registry().remark = undefined
  const call = (): JestResult => matcher.call(host, request ? request.value : received, ...args)
  return withoutDrift(withField(registry(), 'current', request, call), host.snapshotState)
}

function refusingStandIns(matcher: Matcher, host: SnapshotHost, args: Parameters<Matcher>): JestResult {
  return requestOf(args[0]) ? refuseStandIn() : matcher.apply(host, args)
}

/** A Proxy keeps the marks that Jest puts on its own matchers. */
function wrapMatchers(ofSnapshots: boolean, apply: typeof refusingStandIns): void {
  const matchers = jestMatchers()
  for (const [name, matcher] of Object.entries(matchers)) {
    if (SNAPSHOT_MATCHER.test(name) !== ofSnapshots) continue
    // An assignment would go through the audit's setter, which would then measure each call twice.
    Object.defineProperty(matchers, name, { value: new Proxy(matcher, { apply }), writable: true })
  }
}

/** Jest gives each CJS module one of its own, unless `injectGlobals` is off. */
declare const jest: { unmock(name: string): void } | undefined

/** Wraps the snapshot matchers now. The function returned wraps the others, and is for the first `tolerant()`. */
export function wrapJestMatchers(mocker = typeof jest === 'object' ? jest : undefined): () => void {
  try {
    // Under `automock`, `tolerant()` would return undefined, and its snapshot could never fail.
    mocker?.unmock('expect-approx')
  } catch {
    // The package is installed under another name.
  }
  wrapMatchers(true, takingStandIns)
  return () => wrapMatchers(false, refusingStandIns)
}
