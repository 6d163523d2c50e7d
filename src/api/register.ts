// Registers the matchers on a host's `expect`, and shares the name `toBeWithin` with jest-extended.
import { interceptSnapshots, registry } from '../hosts'
import { type Host, heading, type Result } from '../matchers'
import { show } from '../report'
import { matchTolerantly } from '../stored'
import { matchers } from './matchers'

type RangeMatcher = (start: number, end: number) => { asymmetricMatch(received: unknown): boolean }
type Hook = (callback: () => void) => void

export interface Expect {
  extend(matchers: object): void
  getState(): { currentTestName?: string | undefined; testPath?: string | undefined }
  toBeWithin?: unknown
}

/** Not `matchTolerantly` itself, which would load its chunk in every test file. */
const judgeEntry: typeof matchTolerantly = (entry, settings) => matchTolerantly(entry, settings)

/** Two numbers keep the meaning that the earlier `toBeWithin` gave them. */
function sharingWith(earlier: RangeMatcher): typeof matchers.toBeWithin {
  return function (this: Host, received, start, end): Result {
    if (typeof start !== 'number' || typeof end !== 'number')
      return matchers.toBeWithin.call(this, received, start, end)
    const pass = earlier(start, end).asymmetricMatch(received)
    const message = (): string =>
      `${heading(this, { name: 'toBeWithin', hasExpected: false, args: [start, end] })}\n\n` +
      `${show(received)} is ${pass ? '' : 'not '}in the range from ${start} up to, but not including, ${end}.`
    return { pass, message }
  }
}

/** `takeStandIns` is called at the first `tolerant()`, so that a suite without one pays nothing for it. */
export function register(expect: Expect, hooks: readonly (Hook | undefined)[], takeStandIns: () => void): void {
  let ours: unknown
  const claim = (others: object): void => {
    const earlier = expect.toBeWithin
    expect.extend({
      ...others,
      toBeWithin: typeof earlier === 'function' ? sharingWith(earlier as RangeMatcher) : matchers.toBeWithin,
    })
    ours = expect.toBeWithin
  }
  claim(matchers)
  const refresh = (): void => {
    // Loaded later, jest-extended would take our options for the end of a range, and `.not` would always pass.
    if (expect.toBeWithin !== ours) claim({})
    // Vitest has no snapshot state until a test starts.
    interceptSnapshots(expect, judgeEntry)
  }
  refresh()
  let takesStandIns = false
  registry().prepare = () => {
    refresh()
    if (!takesStandIns) takeStandIns()
    takesStandIns = true
  }
  // Hosts refuse new hooks while a test runs.
  if (expect.getState().currentTestName === undefined) for (const hook of hooks) hook?.(refresh)
}
