// One entry of the host's snapshots. The host still counts, writes and lists obsolete entries.
import { badType } from '../../base'
import { registry } from '../tolerant'
import { remarkInVitest } from '../vitest'
import {
  isKnown,
  isVitest,
  type MatchCall,
  type MatchResult,
  print,
  printing,
  type SnapshotState,
  type UpdateMode,
  withField,
} from './state'

/** Hosts put a line break at each end of a text that has several lines. */
const framed = (text: string): string => (text.includes('\n') ? `\n${text}\n` : text)
const unframed = (text: string): string =>
  text.length > 2 && text.startsWith('\n') && text.endsWith('\n') ? text.slice(1, -1) : text

/** If texts did not pass through the host unchanged, -u could store a wrong one. */
function keepsText(state: SnapshotState): boolean {
  const text = (): string => 'a\nb'
  return printing(state, text, () => print(state, '')) === text()
}

function unknownHost(): TypeError {
  return badType(
    'this version of the host keeps its snapshots in a way that this release does not know, so no tolerance can be ' +
      'applied to them. Upgrade expect-approx; docs/hosts.md lists the versions that it was run on.',
  )
}

/** Read `stored`, then call exactly one of `keep`, `write`, `fail` and `skip`: each takes the entry's number. */
export class SnapshotEntry {
  readonly key: string
  readonly stored: string | undefined
  private readonly spellings: string[]

  constructor(
    private readonly state: SnapshotState,
    private readonly call: MatchCall,
    readonly mode: UpdateMode = state._updateSnapshot,
  ) {
    if (!isKnown(state) || !keepsText(state)) throw unknownHost()
    const key = `${call.testName} ${(state._counters.get(call.testName) ?? 0) + 1}`
    // Jest 30 escapes line breaks in the key, but not in the counter.
    this.spellings = isVitest(state) ? [key] : [key.replaceAll('\r', '\\r').replaceAll('\n', '\\n'), key]
    this.key = this.spellings.find((spelling) => state._snapshotData[spelling] !== undefined) ?? key
    const text = call.isInline ? call.inlineSnapshot : state._snapshotData[this.key]
    this.stored = call.rawSnapshot ? call.rawSnapshot.content : text && unframed(text)
  }

  /** The text that the host would store, with the user's serializers. */
  print(): string {
    const { received, rawSnapshot } = this.call
    return rawSnapshot && typeof received === 'string' ? received : print(this.state, received)
  }

  /** The two texts, without the white space that the host overlooks. */
  comparable(received: string, stored: string): [string, string] {
    if (this.call.rawSnapshot) return [received, received.includes('\r\n') ? stored : stored.replace(/\r\n/g, '\n')]
    return isVitest(this.state) ? [received.trim(), stored.trim()] : [received, stored]
  }

  /** Counts the entry as matched, and leaves every byte of it. */
  keep(): MatchResult {
    const { call, key, state } = this
    const text = this.stored as string
    if (call.rawSnapshot) return this.write(text)
    // After an edit by hand, the entry may lack its outer line breaks, or have them around a single line.
    if (call.isInline) return this.write(text, { ...call, inlineSnapshot: framed(text) })
    return withField(state._snapshotData, key, framed(text), () => this.write(text))
  }

  /** The host writes this text if its mode says so, and otherwise fails. */
  write(text: string, call = this.call): MatchResult {
    const match = (): MatchResult => this.state.match({ ...call, received: text, direct: true })
    const result = printing(this.state, () => text, match)
    if (!this.spellings.includes(result.key)) throw unknownHost()
    return result
  }

  /** Puts a line under the diff, if one of the host's matchers then fails on this entry. */
  remark(line: string): void {
    if (isVitest(this.state)) remarkInVitest(this.call.testId, this.key, line)
    else registry().remark = line
  }

  /** Counts the entry as failed, and writes nothing. */
  fail(): void {
    withField(this.state, '_updateSnapshot', 'none', () => this.write(`not ${this.stored}`))
  }

  /** Counts nothing, as when a serializer throws. The entry is not obsolete. */
  skip(): void {
    const refuse = (): never => {
      throw new Error('nothing is printed')
    }
    try {
      printing(this.state, refuse, () => this.state.match({ ...this.call, received: '', direct: true }))
    } catch (error) {
      if ((error as Error).name !== 'PrettyFormatPluginError') throw error
    }
  }
}
