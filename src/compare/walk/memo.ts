// Pairs of containers that the walk has met, so that cycles end and shared parts are compared once.
import { type Context, sameContext } from '../../context'

/** Running totals of the findings; for a finished pair, what it added to them. */
export class Totals {
  compared = 0
  failed = 0
  missed = 0
  undecided = 0
  eligible = 0
  excused = 0
}

export interface MemoEntry {
  readonly expected: unknown
  readonly context: Context
  readonly next: MemoEntry | undefined
  /** An `open` pair is being compared further up, and is assumed to match. */
  state: 'open' | 'done' | 'differs' | 'void'
  totals: Totals | undefined
}

export class Memo {
  // Nearly every received container meets one expected container, which spares it a Map of its own.
  // Both are weak, or they would keep every item of a long iterable.
  private readonly first = new WeakMap<object, MemoEntry>()
  private readonly others = new WeakMap<object, Map<unknown, MemoEntry>>()

  private chain(received: object, expected: unknown): MemoEntry | undefined {
    const entry = this.first.get(received)
    return !entry || entry.expected === expected ? entry : this.others.get(received)?.get(expected)
  }

  find(received: object, expected: unknown, context: Context): MemoEntry | undefined {
    let entry = this.chain(received, expected)
    while (entry && !sameContext(entry.context, context)) entry = entry.next
    return entry
  }

  entryFor(received: object, expected: unknown, context: Context): MemoEntry {
    const found = this.find(received, expected, context)
    if (found) return found
    const next = this.chain(received, expected)
    const entry: MemoEntry = { expected, context, next, state: 'void', totals: undefined }
    const first = this.first.get(received)
    if (!first || first.expected === expected) this.first.set(received, entry)
    else this.others.set(received, (this.others.get(received) ?? new Map()).set(expected, entry))
    return entry
  }
}
