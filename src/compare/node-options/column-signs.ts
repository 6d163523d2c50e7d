// `upToSign: 'columns'`. Trials choose a sign for each column. The matrix is then compared like any other value, under
// those signs, so that the options of its rows hold.

import { badType } from '../../base'
import { type Context, withoutMarkers } from '../../context'
import { type Findings, type Pair, Path, pathLabel, type Reason } from '../../findings'
import { Broadcast, fieldOf, isList, isObject, itemAt, type Listed, namesOfItems, type Reading } from '../../values'
import { stepAt } from '../kinds/lists'
import { goByName } from '../kinds/records'
import { readSides } from '../sides'
import type { Job, WalkTask } from '../walk/frame'
import { isHollow } from '../walk/survey'
import { attempt, better } from '../walk/trials'
import type { Walk } from '../walk/walk'
import { trySigns } from './signs'

/** Where rows count their own outliers, a column's worse sign may suit them better. So many near ties are tried both ways. */
const MAX_TIES = 8

interface MatrixRow {
  readonly received: Reading
  readonly expected: Listed
  /** What its cells descend from, under each sign. */
  readonly contexts: readonly Context[]
  readonly path: Path
}

/** Why a row under such an option cannot be compared. */
export const besideColumns = (option: string): Reason => ({
  is: 'unavailable',
  cure:
    `\`${option}\` on a row cannot go with \`upToSign: 'columns'\`, since it leaves open which numbers share a column's sign. ` +
    `The values do not match without \`${option}\`.`,
})

function notAMatrix(path: Path | undefined): TypeError {
  const where = path ? ` at ${pathLabel(path, 200)}` : ''
  return badType(
    `\`upToSign: 'columns'\` needs a matrix, as rows of one length, but the expected value${where} is not one.`,
  )
}

/** A record that stands for a vector, as a snapshot has it, is a row too. */
function asListOf(reading: Reading, names: readonly string[] | undefined): Reading {
  if (reading.kind !== 'record' || !names) return reading
  return { kind: 'list', value: names.map((name) => fieldOf(reading.value, name)) }
}

/** The rows that are neither ignored nor unreadable. */
function rowsOf(pair: Pair, path: Path | undefined): MatrixRow[] {
  const [a, b] = readSides(pair)
  if (b.kind === 'unreadable') return []
  if (b.kind !== 'list' || pair.expected instanceof Broadcast) throw notAMatrix(path)
  if (isHollow(b)) return []
  const inners = [false, true].map((flips) => pair.context.withNodeOptions({ flipsColumn: () => flips }).inside(a, b))
  const rows: MatrixRow[] = []
  for (let i = 0; i < b.value.length; i++) {
    const item = itemAt(b.value, i)
    const signed = inners.map((inner) => withoutMarkers(item, inner.child(i)))
    const [expected, context] = signed[0]
    if (context.ignored) continue
    const received = isList(a) && i < a.value.length ? itemAt(a.value, i) : undefined
    const [x, given] = readSides({ received, expected, context })
    const y = asListOf(given, namesOfItems(x))
    if (y.kind === 'unreadable') continue
    if (!isList(y) || y.value.length !== (rows[0]?.expected ?? y).value.length) throw notAMatrix(path)
    rows.push({
      received: x,
      expected: y,
      contexts: signed.map(([, outer]) => outer.inside(x, y)),
      path: new Path(path, i),
    })
  }
  return rows
}

function* cellsOf(rows: readonly MatrixRow[], j: number, negated: boolean): Generator<Job> {
  for (const { received: a, expected: b, contexts, path } of rows) {
    const names = namesOfItems(a) ?? namesOfItems(b)
    const listed = isList(a) && a.value.length === b.value.length
    if (!listed && !(a.kind === 'record' && goByName(a, b))) continue
    const received = listed ? itemAt(a.value, j) : fieldOf(a.value as object, (names as string[])[j])
    const context = contexts[Number(negated)].child(stepAt(j, names))
    yield { received, expected: itemAt(b.value, j), context, path: new Path(path, j) }
  }
}

function* byColumns(walk: Walk, pair: Pair, path: Path | undefined): WalkTask {
  const rows = rowsOf(pair, path)
  const options = rows.map(({ contexts }) => contexts[0].nodeOptions)
  const rowsCount = options.some((row) => row?.countsOutliers)
  const flips: boolean[] = []
  const ties: number[] = []
  for (let j = 0; j < (rows[0]?.expected.value.length ?? 0); j++) {
    const both = yield* trySigns(walk, (negated) => cellsOf(rows, j, negated))
    flips.push(better(...both) !== both[0])
    const open = both.every((findings) => findings.failed === 0 && findings.excused)
    const near = Math.abs(both[0].excusedCount - both[1].excusedCount) <= MAX_TIES
    if (rowsCount && open && near && ties.length < MAX_TIES) ties.push(j)
  }

  let best: Findings | undefined
  for (let turned = 0; turned < 1 << ties.length && !best?.isPerfect; turned++) {
    const signs = [...flips]
    for (const [bit, j] of ties.entries()) signs[j] = flips[j] !== Boolean((turned >> bit) & 1)
    const context = pair.context.withNodeOptions({ flipsColumn: (j) => signs[j] })
    const findings = yield* attempt(walk, [{ ...pair, context, path }], turned > 0 || walk.findings.quick)
    if (!best || !findings.shouldStop) best = better(best, findings)
  }
  const heldBack = options.find((row) => row?.heldBack)?.heldBack
  if (heldBack && best?.verdict === 'differ') walk.report('unreadable', undefined, undefined, besideColumns(heldBack))
  else walk.findings.merge(best as Findings)
}

export function eitherSignByColumn(walk: Walk, pair: Pair): void {
  const context = pair.context.withNodeOptions({ upToSign: false })
  const start = (path: Path | undefined): WalkTask => byColumns(walk, { ...pair, context }, path)
  if (isObject(pair.received)) walk.descend(pair, start)
  else walk.wrap(pair, start)
}
