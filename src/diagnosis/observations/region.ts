// `region`: the misses fill a tail, a head, both edges, one stretch, or the same place in every block.
import { count, plural } from '../../base'
import { type Clue, type Detector, firstOf } from '../hint'
import { type Axis, MAX_CHANNELS, positionOn } from '../view/axes'
import type { Numbers } from '../view/numbers'

/** Items in a row that all have a miss. `end` is past the last. */
interface Stretch {
  start: number
  end: number
}

const MIN_LENGTH = 5
const MAX_STRETCHES = 50_000

const clue = (text: string, advice?: string): Clue => ({ kind: 'region', text, advice })

function stretchesOf(numbers: Numbers, stride: number): Stretch[] | undefined {
  const stretches: Stretch[] = []
  for (let index = numbers.nextMiss(0); index < numbers.size; ) {
    const item = Math.floor(index / stride)
    const last = stretches[stretches.length - 1]
    if (last?.end === item) last.end++
    else if (stretches.push({ start: item, end: item + 1 }) > MAX_STRETCHES) return undefined
    index = numbers.nextMiss((item + 1) * stride)
  }
  return stretches
}

/** Joins the stretches that lie closer together than half of the widest gap between two of them. */
function clustersOf(stretches: readonly Stretch[]): Stretch[] {
  const widest = stretches.reduce((gap, { start }, n) => Math.max(gap, n > 0 ? start - stretches[n - 1].end : 0), 0)
  const clusters: Stretch[] = []
  for (const { start, end } of stretches) {
    const last = clusters[clusters.length - 1]
    if (last && start - last.end < widest / 2) last.end = end
    else clusters.push({ start, end })
  }
  return clusters
}

function periodic(clusters: readonly Stretch[], length: number, rowLength?: number): Clue | undefined {
  const steps = clusters.slice(1).map(({ start }, n) => start - clusters[n].start)
  const period = steps.sort((a, b) => a - b)[steps.length >> 1]
  if (clusters.length < 3 || period <= MAX_CHANNELS || clusters.length < length / period / 2) return undefined
  const phase = clusters[clusters.length >> 1].start % period
  const inStep = clusters.filter(({ start }) => start % period === phase)
  if (inStep.length < Math.max(3, 0.7 * clusters.length)) return undefined
  const atEnds = clusters[clusters.length >> 1].end % period === 0
  const place = phase === 0 ? 'at the start of' : atEnds ? 'at the end of' : `${count(phase)} items into`
  return clue(
    `the misses lie ${place} every ${period === rowLength ? 'row' : `block of ${count(period)}`}.`,
    'Is state lost between blocks, or a row or block a little short?',
  )
}

function edges([head, tail, ...others]: readonly Stretch[], length: number, noun: string): Clue | undefined {
  if (!tail || others.length > 0 || tail.start - head.end < length / 6) return undefined
  const near = Math.max(1, length / 50)
  if (head.start > Math.min(near, head.end / 2) || length - tail.end > Math.min(near, (length - tail.start) / 2))
    return undefined
  const text = `only the edges differ: ${plural(head.end, noun)} at the start and ${count(length - tail.start)} at the end.`
  return clue(text, 'Do the two pad, or treat a boundary, in different ways?')
}

/** Whether the error is far smaller in the few items beyond an end of the misses. If not, it only crosses the bound there. */
function isSharp({ received, expected }: Numbers, { length, stride }: Axis, item: number, outwards: number): boolean {
  const errorIn = (at: number): number => {
    let largest = 0
    for (let i = at * stride; i < (at + 1) * stride && at >= 0 && at < length; i++)
      largest = Math.max(largest, Math.abs(received.at(i) - expected.at(i)))
    return largest
  }
  return ![1, 2, 3, 4].some((n) => errorIn(item + n * outwards) > errorIn(item) / 5)
}

function oneStretch(numbers: Numbers, axis: Axis, stretches: readonly Stretch[]): Clue | undefined {
  const { length } = axis
  const [{ start }] = stretches
  const { end } = stretches[stretches.length - 1]
  const wrong = stretches.reduce((sum, stretch) => sum + stretch.end - stretch.start, 0)
  // Inside the stretch some numbers may match by chance. What lies outside it must be too much for chance.
  const density = wrong / (end - start)
  const isClear = (items: number): boolean => items > 0 && (1 - density) ** items < 1e-3
  if (density < 0.4) return undefined
  const [right, rightAfter] = [
    isClear(start) && start >= Math.min(2, length / 4),
    isClear(length - end) && length - end > 1,
  ]
  if (right && !rightAfter && isSharp(numbers, axis, start, -1))
    return clue(
      `all is right before [${count(start)}], and wrong from there on.`,
      'Does a loop stop short, or does something run out or change there?',
    )
  if (rightAfter && !right && isSharp(numbers, axis, end - 1, 1))
    return clue(`all is right from [${count(end)}] on, and wrong before.`, 'Do the two start from different states?')
  return right && rightAfter && wrong > 3
    ? clue(`the misses fill one stretch, from [${count(start)}] to [${count(end - 1)}].`)
    : undefined
}

/** Of an image or a grid, stored in rows or flat. */
function border(numbers: Numbers, rows: Axis, columns: Axis | undefined): Clue | undefined {
  if (
    !columns ||
    Math.min(rows.length, columns.length) < MAX_CHANNELS ||
    rows.stride !== columns.length * columns.stride
  )
    return undefined
  const depthOn = (axis: Axis, index: number): number =>
    Math.min(positionOn(axis, index), axis.length - 1 - positionOn(axis, index))
  const depthAt = (index: number): number => Math.min(depthOn(rows, index), depthOn(columns, index))
  const width = 1 + Math.max(...numbers.misses.map(({ index }) => depthAt(index)))
  const inside = (1 - (2 * width) / rows.length) * (1 - (2 * width) / columns.length)
  if (width > Math.min(rows.length, columns.length) / 4 || (1 - inside) ** numbers.misses.length > 0.04)
    return undefined
  const isOneLine = numbers.failingOn(rows).length === 1 || numbers.failingOn(columns).length === 1
  if (isOneLine || !numbers.everyMiss((_, __, index) => depthAt(index) < width)) return undefined
  const reading = columns.rowLength ? `, in rows of ${count(columns.rowLength)}` : ''
  return clue(
    `the misses lie within ${count(width)} of the edges${reading}.`,
    'Do the two pad, or treat a boundary, in different ways?',
  )
}

function along(numbers: Numbers, axis: Axis): Clue | undefined {
  const { length, stride, noun, label } = axis
  const stretches = !label && length >= MIN_LENGTH ? stretchesOf(numbers, stride) : undefined
  if (!stretches) return undefined
  // Along an inner axis the rows lie end to end, so that a fault in each shows as one in every block.
  const total = numbers.size / stride
  const clusters = clustersOf(stretches)
  if (total > length) return periodic(clusters, total, length)
  return periodic(clusters, length) ?? edges(clusters, length, noun) ?? oneStretch(numbers, axis, stretches)
}

export const region: Detector = (numbers) => {
  const { axes, possibleAxes, sample, misses } = numbers
  if (misses.length === sample.length) return undefined
  const guessed = possibleAxes.filter(({ rowLength }) => rowLength)
  return (
    firstOf(axes.keys(), (n) => border(numbers, axes[n], axes[n + 1])) ??
    firstOf(axes, (axis) => along(numbers, axis)) ??
    firstOf(guessed.keys(), (n) => n % 2 === 0 && border(numbers, guessed[n + 1], guessed[n]))
  )
}
