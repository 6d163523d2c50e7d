// Words for lists of different lengths or shapes.
import { count } from '../base'
import type { Comparison } from '../compare'
import { type Lists, listsAround, listsAt, Node, shapeText, unlessRefused } from '../diagnosis'
import { type Difference, ROOT, shortPath } from '../findings'
import { itemAt } from '../values'
import type { Printer } from './values'

const EXTRA_SHOWN = 3
/** So many items are searched for the place where two lists part. */
const MAX_SEARCHED = 1_000_000

function shapesOf(lists: Lists): [readonly number[], readonly number[]] {
  return [lists.shapeOf(lists.received), lists.shapeOf(lists.expected)]
}

function shapesText(lists: Lists): string {
  const [received, expected] = shapesOf(lists).map(shapeText)
  return `received ${received}, expected ${expected}`
}

/** The lines that follow a difference of lengths: both shapes, where the lists part, and the first extra items. */
export function lengthDetails(difference: Difference, printer: Printer): string[] {
  return unlessRefused(() => detailsOf(difference, printer)) ?? []
}

function detailsOf({ lists: pair, path, reason }: Difference, printer: Printer): string[] {
  const lists = pair && listsAt(new Node(pair, path))
  if (!lists) return []
  const { received, expected } = lists
  const [a, b] = shapesOf(lists)
  const shapes = reason?.is !== 'shape' && Math.max(a.length, b.length) > 1 ? [`shapes: ${shapesText(lists)}`] : []
  const shorter = Math.min(received.length, expected.length)
  if (shorter > 0 && String(a.slice(1)) !== String(b.slice(1))) return shapes

  let at = 0
  while (at < Math.min(shorter, MAX_SEARCHED) && lists.same(at, at)) at++
  const [side, longer] = received.length > shorter ? (['extra', received] as const) : (['missing', expected] as const)
  const surplus = longer.length - shorter
  const realigned = (i: number): boolean =>
    longer === received ? lists.same(i + surplus, i) : lists.same(i, i + surplus)
  // Where the lists agree again after the gap, the items in the gap are the extra ones.
  const from = at < shorter && realigned(at) && realigned(shorter - 1) ? at : shorter
  const items = Array.from({ length: Math.min(surplus, EXTRA_SHOWN) }, (_, n) =>
    printer.print(itemAt(longer, from + n), surplus > 1 ? 22 : 50),
  )
  const item = (list: typeof longer): string => printer.print(itemAt(list, at), 24)
  const parting =
    at < Math.min(shorter, MAX_SEARCHED)
      ? `they part at [${at}]: received ${item(received)}, expected ${item(expected)}`
      : at > 0 && `the first ${at === 1 ? 'item matches' : `${count(at)} items match`}`
  const extras = `${side} from [${from}]: ${items.join(', ')}${surplus > EXTRA_SHOWN ? ', …' : ''}`
  return [...shapes, ...(parting ? [parting] : []), extras]
}

/** Two lists of one length may still differ in shape, as a column does from a flat list. Each item then fails alike. */
export function shapeLine(comparison: Comparison, first: Difference): string | undefined {
  if (first.kind !== 'type' && first.kind !== 'length') return undefined
  const lists = listsAround(comparison, first.path?.parent).find((candidate) => {
    const [a, b] = shapesOf(candidate)
    return first.path && a[0] === b[0] && a[0] > 1 && String(a) !== String(b) && comparison.findings.failed >= a[0]
  })
  return lists && `  ${shortPath(lists.path) || ROOT}: different shapes: ${shapesText(lists)}`
}
