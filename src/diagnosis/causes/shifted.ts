// `shifted`: received is expected moved along, the ends aside.
import { plural } from '../../base'
import { type Clue, type Detector, firstOf } from '../hint'
import { type Axis, MAX_CHANNELS, positionOn } from '../view/axes'
import type { Numbers } from '../view/numbers'
import { along, isMoved, type Source } from './moves'

const MAX_SHIFT = 4096

/** Positions wrap round at `ring`, unless that is 0. */
const movedBy = (axis: Axis, by: number, ring: number): Source =>
  along(axis, (position) => (ring > 0 ? (position + by + ring) % ring : position + by))

/** The shifts that bring one telling number into place, shortest first. */
function* shiftsOf(numbers: Numbers, axis: Axis, ring: number): Generator<number, void> {
  const telling = numbers.misses.filter(({ expected }) => expected !== 0)
  const off = (index: number): number => Math.abs(positionOn(axis, index) - axis.length / 2)
  const [probe] = telling.sort((a, b) => off(a.index) - off(b.index))
  const half = ring >> 1
  for (let n = 1; probe && n <= half; n = n === MAX_SHIFT && n < half ? half : n + 1) {
    for (const by of [n, -n]) {
      const found = numbers.received.at(movedBy(axis, by, ring)(probe.index))
      const fellOff = n <= 8 && movedBy(axis, by, 0)(probe.index) < 0
      if (fellOff || numbers.fits(probe.index, found, probe.expected)) yield by
    }
  }
}

const RING = [{ condition: 'If it is a ring that may start anywhere', options: { cyclic: true } }]
const costOf = (by: number): number => 0.5 + Math.log10(Math.abs(by))
const movedText = ({ noun }: Axis, by: number): string =>
  `received is expected moved ${plural(Math.abs(by), noun === 'item' ? 'place' : noun)} ${by > 0 ? 'later' : 'earlier'}`

function shiftOn(numbers: Numbers, axis: Axis): Clue | undefined {
  const { noun, length, stride, label } = axis
  if (label || length < MAX_CHANNELS) return undefined
  return firstOf(shiftsOf(numbers, axis, length), (by): Clue | false => {
    const places = Math.abs(by)
    if (isMoved(numbers, movedBy(axis, by, length), costOf(by))) {
      const advice =
        places === length >> 1 ? 'That is half the length: is an fftshift missing?' : 'Does it start at another item?'
      const offers = stride * length === numbers.size && noun !== 'column' ? RING : []
      // Components that have gone round, as from x, y, z, w to w, x, y, z, are said to be exchanged.
      return (
        length > MAX_CHANNELS && {
          kind: 'shifted',
          text: `${movedText(axis, by)}, and wraps round at the end.`,
          advice,
          offers,
        }
      )
    }
    // A shift says nothing of the ends. Flat or periodic data with a bad end fits one too, and is no better for it.
    const positions = numbers.misses.map(({ index }) => positionOn(axis, index))
    const atEnds = [positions.filter((at) => at < places), positions.filter((at) => at >= length - places)]
    const explainsMore =
      atEnds.every((left) => left.length <= 0.6 * positions.length) && atEnds.flat().length < positions.length
    const rule = noun === 'item' ? `: received[i] matches expected[i ${by > 0 ? '-' : '+'} ${places}]` : ''
    const text = `${movedText(axis, by)}${rule}.`
    return (
      explainsMore &&
      isMoved(numbers, movedBy(axis, by, 0), costOf(by)) && { kind: 'shifted', text, advice: 'Is an index off?' }
    )
  })
}

/** A ring whose last item repeats its first, on both sides. */
export const closedRing: Detector = (numbers) => {
  const [axis] = numbers.axes
  if (!axis || axis.label || axis.length < MAX_CHANNELS) return undefined
  const { received, expected, size } = numbers
  for (let i = 0, last = size - axis.stride; i < axis.stride; i++)
    if (![received, expected].every((side) => numbers.fits(i, side.at(last + i), side.at(i)))) return undefined
  const ring = axis.length - 1
  // A closed square of small whole numbers has few digits, but that it closes is evidence too.
  const by = [...shiftsOf(numbers, axis, ring)].find((by) =>
    isMoved(numbers, movedBy(axis, by, ring), axis.stride > 1 ? -2 : costOf(by)),
  )
  const text = by && `received is the expected closed ring, starting at its item ${(ring - by) % ring}.`
  return text ? { kind: 'shifted', text, offers: RING } : undefined
}

/** An image moved along both of its axes. */
function diagonally(numbers: Numbers, rows: Axis, columns: Axis): Clue | undefined {
  const near = [1, -1, 2, -2].map((by) => [by, by])
  const shifts = [...near, ...near.map(([by]) => [by, -by]), [rows.length >> 1, columns.length >> 1]]
  return firstOf(shifts, ([down, across]) => {
    const wraps = down > 2
    const [first, second] = [
      movedBy(rows, down, wraps ? rows.length : 0),
      movedBy(columns, across, wraps ? columns.length : 0),
    ]
    const source: Source = (index) => (first(index) < 0 ? -1 : second(first(index)))
    const text = `received is expected moved by ${down} along the rows and ${across} along the columns.`
    const advice = wraps ? 'Is an fftshift missing?' : 'Is an origin or the centre of a kernel off?'
    return isMoved(numbers, source, 2) && { kind: 'shifted', text, advice }
  })
}

export const shifted: Detector = (numbers) => {
  const [rows, columns] = numbers.axes
  const clue = firstOf(numbers.axes, (axis) => shiftOn(numbers, axis))
  const isImage = columns && rows.length > MAX_CHANNELS && columns.length > MAX_CHANNELS
  return clue ?? (isImage ? diagonally(numbers, rows, columns) : undefined)
}
