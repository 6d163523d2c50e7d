// The lines of a file that are no rows, for a failure to list.
import { count } from '../../../base'

/** Each kind of line, and the option that keeps it. */
const KEPT_BY = {
  'by `skip`': 'a smaller `skip`',
  'by `skipLines`': 'fewer `skipLines`',
  'as titles': '`table: { skip: 0 }`',
  'as the header': '`table: { header: false }`',
  'as comments': "`table: { comments: '' }`",
  'as empty rows': "`table: { emptyRows: 'keep' }`",
}
const LISTED = 5

type LineKind = keyof typeof KEPT_BY

export class LeftOut {
  private readonly kinds = new Map<LineKind, { ranges: [number, number][]; more: number }>()

  /** The lines of each kind come in order. */
  add(reason: LineKind, from: number, to = from): void {
    const kind = this.kinds.get(reason)
    const last = kind?.ranges.at(-1)
    if (!kind) this.kinds.set(reason, { ranges: [[from, to]], more: 0 })
    else if (last?.[1] === from - 1) last[1] = to
    else if (kind.ranges.length < LISTED) kind.ranges.push([from, to])
    else kind.more += to - from + 1
  }

  /** A sentence for each kind. */
  sentences(namesOptions: boolean): string[] {
    const kinds = [...this.kinds].sort(([, a], [, b]) => a.ranges[0][0] - b.ranges[0][0])
    return kinds.map(([reason, { ranges, more }]) => {
      const listed = ranges.map(([from, to]) =>
        from === to ? `line ${count(from)}` : `lines ${count(from)} to ${count(to)}`,
      )
      const option = namesOptions ? ` To keep such lines, give ${KEPT_BY[reason]}.` : ''
      return `Left out ${reason}: ${listed.join(', ')}${more > 0 ? ` and ${count(more)} more` : ''}.${option}`
    })
  }
}
