// Reads and settles entries of the host's own snapshots. The host still counts, writes and lists obsolete entries.
import { badType } from '../../base'
import {
  type MatchCall,
  type MatchResult,
  type Runner,
  runnerOf,
  type SnapshotState,
  verbatim,
  withField,
} from '../../hosts'

const VERBATIM = verbatim()
const THROWING = verbatim(() => {
  throw new Error('nothing is printed')
})

/** Hosts put a line break at each end of a text that has several lines. */
const framed = (text: string): string => (text.includes('\n') ? `\n${text}\n` : text)
const unframed = (text: string): string =>
  text.length > 2 && text.startsWith('\n') && text.endsWith('\n') ? text.slice(1, -1) : text

function unknownHost(): TypeError {
  return badType(
    'this version of the host keeps its snapshots in a way that this release does not know, so no tolerance can be ' +
      'applied to them. Upgrade expect-approx; docs/hosts.md lists the versions that it was run on.',
  )
}

export class HostSnapshots {
  readonly runner: Runner

  constructor(readonly state: SnapshotState) {
    const runner = runnerOf(state)
    if (!runner) throw unknownHost()
    this.runner = runner
    // If texts did not pass through unchanged, -u could store a wrong one.
    if (this.print('a\nb', VERBATIM) !== 'a\nb') throw unknownHost()
  }

  /** The text that the host would store for this value, with the user's serializers. */
  print(received: unknown, format = this.state[this.runner.formatField]): string {
    const blank = this.runner.blankState(this.state)
    blank[this.runner.formatField] = format
    return blank.match({ testName: '', received, isInline: false, direct: true }).actual
  }
}

/** The entry that a call is about. Exactly one of the methods must be called: each takes the entry's number. */
export class Entry {
  readonly key: string
  readonly stored: string | undefined
  private readonly spellings: string[]

  constructor(
    private readonly snapshots: HostSnapshots,
    private readonly call: MatchCall,
  ) {
    const { _counters, _snapshotData } = snapshots.state
    const key = `${call.testName} ${(_counters.get(call.testName) ?? 0) + 1}`
    this.spellings = snapshots.runner.spellings(key)
    this.key = this.spellings.find((spelling) => _snapshotData[spelling] !== undefined) ?? key
    const text = call.isInline ? call.inlineSnapshot : _snapshotData[this.key]
    this.stored = call.rawSnapshot ? call.rawSnapshot.content : text && unframed(text)
  }

  /** Lets the host judge this text, and write it if its mode says so. No serializer sees it. */
  offer(text: string, call = this.call, format = VERBATIM): MatchResult {
    const { state, runner } = this.snapshots
    const match = (): MatchResult => state.match({ ...call, received: text, direct: true })
    const result = withField(state, runner.formatField, format, match)
    if (!this.spellings.includes(result.key)) throw unknownHost()
    return result
  }

  /** Counts the entry as matched, and leaves every byte of it. */
  keep(): MatchResult {
    const { call, key, snapshots } = this
    const text = this.stored as string
    if (call.rawSnapshot) return this.offer(text)
    // After an edit by hand, the entry may lack its outer line breaks, or have them around a single line.
    if (call.isInline) return this.offer(text, { ...call, inlineSnapshot: framed(text) })
    return withField(snapshots.state._snapshotData, key, framed(text), () => this.offer(text))
  }

  /** Counts the entry as failed, and writes nothing. */
  fail(): void {
    withField(this.snapshots.state, '_updateSnapshot', 'none', () => this.offer(`not ${this.stored}`))
  }

  /** Counts nothing, as when a serializer throws. The entry is not obsolete. */
  skip(): void {
    try {
      this.offer('', this.call, THROWING)
    } catch (error) {
      if ((error as Error).name !== 'PrettyFormatPluginError') throw error
    }
  }
}
