// Words for lists of different lengths or shapes.
import { count } from '../base'
import type { Comparison } from '../compare'
import { type Lists, listsAround, listsAt, PairNode, shapeText, unlessRefused } from '../diagnosis'
import { type Difference, ROOT, shortPath } from '../findings'
import { itemAt, type List, sameShape } from '../values'
import type { Printer } from './values'

const EXTRA_SHOWN = 3
/** So many items are searched for the place where two lists part. */
const MAX_SEARCHED = 1_000_000

const shapesText = ({ shapes: [received, expected] }: Lists): string =>
  `received ${shapeText(received)}, expected ${shapeText(expected)}`

/** Where the lists part, and the first extra items. */
function partingLines(lists: Lists, printer: Printer): string[] {
  const { received, expected } = lists
  const shorter = Math.min(received.length, expected.length)
  const searched = Math.min(shorter, MAX_SEARCHED)
  let at = 0
  while (at < searched && lists.same(at, at)) at++
  const print = (list: List, index: number, width = 24): string => printer.print(itemAt(list, index), width)
  const lines: string[] = []
  if (at < searched)
    lines.push(`they part at [${at}]: received ${print(received, at)}, expected ${print(expected, at)}`)
  else if (at > 0) lines.push(`the first ${at === 1 ? 'item matches' : `${count(at)} items match`}`)

  const hasExtra = received.length > shorter
  const longer = hasExtra ? received : expected
  const surplus = longer.length - shorter
  const realigned = (i: number): boolean => (hasExtra ? lists.same(i + surplus, i) : lists.same(i, i + surplus))
  // Where the lists agree again after the gap, the items in the gap are the extra ones.
  const from = at < shorter && realigned(at) && realigned(shorter - 1) ? at : shorter
  const width = surplus > 1 ? 22 : 50
  const items = Array.from({ length: Math.min(surplus, EXTRA_SHOWN) }, (_, n) => print(longer, from + n, width))
  if (surplus > EXTRA_SHOWN) items.push('…')
  return [...lines, `${hasExtra ? 'extra' : 'missing'} from [${from}]: ${items.join(', ')}`]
}

function detailsOf({ lists: pair, path, reason }: Difference, printer: Printer): string[] {
  const lists = pair && listsAt(new PairNode(pair, path))
  if (!lists) return []
  const [a, b] = lists.shapes
  const shapes = reason?.is !== 'shape' && Math.max(a.length, b.length) > 1 ? [`shapes: ${shapesText(lists)}`] : []
  const itemsDiffer = lists.received.length > 0 && lists.expected.length > 0 && !sameShape(a.slice(1), b.slice(1))
  return itemsDiffer ? shapes : [...shapes, ...partingLines(lists, printer)]
}

/** The lines that follow a difference of lengths. */
export const lengthDetails = (difference: Difference, printer: Printer): string[] =>
  unlessRefused(() => detailsOf(difference, printer)) ?? []

/** Two lists of one length may still differ in shape, as a column does from a flat list. Each item then fails alike. */
export function shapeLine(comparison: Comparison, first: Difference): string | undefined {
  if (!first.path || (first.kind !== 'type' && first.kind !== 'length')) return undefined
  const lists = listsAround(comparison, first.path.parent).find(
    ({ shapes: [a, b] }) => a[0] === b[0] && a[0] > 1 && !sameShape(a, b) && comparison.findings.failed >= a[0],
  )
  return lists && `  ${shortPath(lists.path) || ROOT}: different shapes: ${shapesText(lists)}`
}
