// `region`: the misses fill a tail, a head, both edges, one stretch, or the same place in every block.
import { count, plural } from '../../base'
import { median } from '../digits'
import { isUnlikely } from '../evidence'
import { type Clue, type Detector, firstOf } from '../hint'
import { type Axis, LONG_ROW, MAX_CHANNELS, positionOn } from '../view/axes'
import type { Numbers, Point } from '../view/numbers'

/** The items that have a miss, in stretches whose `end` is past their last. `gaps` lie between those. */
interface MissedItems {
  readonly stretches: readonly { start: number; end: number }[]
  readonly gaps: readonly number[]
  readonly widest: number
  readonly wrong: number
  readonly total: number
}

const MAX_STRETCHES = 50_000

const clue = (text: string): Clue => ({ kind: 'region', text })

function missedItems(numbers: Numbers, stride: number): MissedItems | undefined {
  const stretches: { start: number; end: number }[] = []
  let wrong = 0
  for (let index = numbers.nextMiss(0); index < numbers.size; wrong++) {
    const item = Math.floor(index / stride)
    const last = stretches[stretches.length - 1]
    if (last?.end === item) last.end++
    else if (stretches.length < MAX_STRETCHES) stretches.push({ start: item, end: item + 1 })
    else return undefined
    index = numbers.nextMiss((item + 1) * stride)
  }
  const gaps = stretches.slice(1).map(({ start }, n) => start - stretches[n].end)
  return { stretches, gaps, widest: gaps.reduce((a, b) => Math.max(a, b), 0), wrong, total: numbers.size / stride }
}

function periodic({ stretches, gaps, widest, wrong, total }: MissedItems, rowLength: number): Clue | undefined {
  const starts = stretches.filter((_, n) => n === 0 || gaps[n - 1] >= widest / 2).map(({ start }) => start)
  const period = median(starts.slice(1).map((start, n) => start - starts[n]))
  if (starts.length < 3 || period <= MAX_CHANNELS || starts.length < total / period / 2) return undefined
  const hit = new Uint8Array(period)
  for (const { start, end } of stretches) for (let i = start; i < end; i++) hit[i % period] = 1
  // The misses begin where the longest way without one ends, going round.
  let [from, width] = [0, period]
  for (let i = 0, clear = 0; i < 2 * period; i++) {
    clear = hit[i % period] ? 0 : clear + 1
    if (period - clear < width) [from, width] = [(i + 1) % period, period - clear]
  }
  const atBorder = from === 0 || from + width >= period
  const choices = atBorder ? total : (total * period) / 3
  if (width > 0.6 * period || !isUnlikely(total, width * Math.ceil(total / period), wrong, choices)) return undefined
  const border = from === 0 ? 'at the start of' : from + width === period ? 'at the end of' : 'at both ends of'
  const inside = `${count(from)}${width > 1 ? ` to ${count(from + width - 1)}` : ''} items into`
  const blocks = period === rowLength ? 'rows' : `blocks of ${count(period)}`
  return clue(`the misses lie ${atBorder ? border : inside} ${blocks}.`)
}

function edges({ stretches, gaps, widest, wrong, total }: MissedItems, noun: string): Clue | undefined {
  const items = total - widest
  if (items > total / 4 || !isUnlikely(total, items, wrong, items - 1)) return undefined
  const head = stretches[gaps.indexOf(widest)].end
  return clue(`only the edges differ: ${plural(head, noun)} at the start and ${count(items - head)} at the end.`)
}

/** Whether the numbers that match are far closer than the misses. If not, one error only crosses the bound here and there. */
function isSharp({ sample, misses }: Numbers): boolean {
  const usualError = (points: readonly Point[]): number => median(points.map(({ error }) => error))
  return !(usualError(sample.filter((point) => !misses.includes(point))) > usualError(misses) / 100)
}

function oneStretch(numbers: Numbers, axis: Axis, { stretches, wrong, total }: MissedItems): Clue | undefined {
  const [{ start }, { end }] = [stretches[0], stretches[stretches.length - 1]]
  const density = wrong / (end - start)
  // Inside the stretch some items may match by chance, and so may a few at its ends.
  const [before, after] = [start, total - end].map((items) => items > 0 && (1 - density) ** items < 1e-3)
  const items = (after ? end : total) - (before ? start : 0)
  const choices = before && after ? total - items + 1 : 2
  const isEvident = isUnlikely(total, items, wrong, choices) && wrong > 1
  // Long rows that follow each other are evidence by their many numbers.
  const areWholeRows = axis.stride >= LONG_ROW && density === 1
  const byNumbers = areWholeRows && isUnlikely(numbers.size, items * axis.stride, numbers.missCount, choices)
  if (density < 0.4 || !(isEvident || byNumbers) || (before && after && wrong === 1)) return undefined
  const state = wrong === items ? 'wrong' : `${count(wrong)} of ${plural(items, axis.noun)} are wrong`
  if (before && after) return clue(`the misses lie in one stretch, from [${start}] to [${end - 1}].`)
  if (before) return clue(`all is right before [${start}], and ${state} from there on.`)
  return clue(`all is right from [${end}] on, and ${state} before.`)
}

/** Of an image or a grid. */
function border(numbers: Numbers, rows: Axis, columns: Axis): Clue | undefined {
  const depthOn = (on: Axis, i: number): number => Math.min(positionOn(on, i), on.length - 1 - positionOn(on, i))
  const depthAt = (index: number): number => Math.min(depthOn(rows, index), depthOn(columns, index))
  const width = 1 + Math.max(...numbers.misses.map(({ index }) => depthAt(index)))
  const share = 1 - Math.max(1 - (2 * width) / rows.length, 0) * Math.max(1 - (2 * width) / columns.length, 0)
  const isOneLine = numbers.failingOn(rows).length === 1 || numbers.failingOn(columns).length === 1
  if (share > 0.5 || isOneLine || numbers.misses.length < 4) return undefined
  // The channels of a cell miss together.
  const [cells, wrong] = [numbers.size / columns.stride, numbers.missCount / columns.stride]
  if (!isUnlikely(cells, share * cells, wrong, 4)) return undefined
  const text = `the misses lie within ${count(width)} of the edges.`
  return numbers.everyMiss((_, __, index) => depthAt(index) < width) ? clue(text) : undefined
}

export function regionAlong(numbers: Numbers, axis: Axis): Clue | undefined {
  const isPartial = numbers.misses.length < numbers.sample.length
  const missed = isPartial && !axis.label && axis.length > MAX_CHANNELS && missedItems(numbers, axis.stride)
  if (!missed || missed.wrong === missed.total) return undefined
  // Along an inner axis the rows lie end to end, so that a fault in each shows as one in every block.
  if (missed.total > axis.length) return periodic(missed, axis.length)
  return (
    periodic(missed, 0) ??
    edges(missed, axis.noun) ??
    (isSharp(numbers) ? oneStretch(numbers, axis, missed) : undefined)
  )
}

export const region: Detector = (numbers) =>
  firstOf(numbers.axes.slice(1).entries(), ([n, columns]) => border(numbers, numbers.axes[n], columns)) ??
  firstOf(numbers.axes, (axis) => regionAlong(numbers, axis))
