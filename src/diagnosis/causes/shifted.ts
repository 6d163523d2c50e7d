// `shifted`: received is expected moved along, the ends aside.
import { plural } from '../../base'
import { type Clue, type Detector, firstOf } from '../hint'
import { type Axis, MAX_CHANNELS, positionOn } from '../view/axes'
import type { Numbers } from '../view/numbers'
import { along, isMoved, type Source } from './moves'

const MAX_SHIFT = 4096

const movedBy = (axis: Axis, by: number, wraps: boolean): Source =>
  along(axis, (position) => (wraps ? (position + by + axis.length) % axis.length : position + by))

/** The shifts that bring one telling number into place, shortest first. */
function* shiftsOf(numbers: Numbers, axis: Axis): Generator<number, void> {
  const telling = numbers.misses.filter(({ expected }) => expected !== 0)
  const off = (index: number): number => Math.abs(positionOn(axis, index) - axis.length / 2)
  const [probe] = telling.sort((a, b) => off(a.index) - off(b.index))
  const half = Math.floor(axis.length / 2)
  for (let n = 1; probe && n <= half; n = n === MAX_SHIFT && n < half ? half : n + 1) {
    for (const by of [n, -n]) {
      const found = numbers.received.at(movedBy(axis, by, true)(probe.index))
      const fellOff = n <= 8 && movedBy(axis, by, false)(probe.index) < 0
      if (fellOff || numbers.fits(probe.index, found, probe.expected)) yield by
    }
  }
}

function clueFor({ size }: Numbers, { noun, length, stride }: Axis, by: number, wraps: boolean): Clue {
  const places = Math.abs(by)
  const moved = `${plural(places, noun === 'item' ? 'place' : noun)} ${by > 0 ? 'later' : 'earlier'}`
  const rule = noun === 'item' ? `: received[i] matches expected[i ${by > 0 ? '-' : '+'} ${places}]` : ''
  if (!wraps)
    return {
      kind: 'shifted',
      text: `received is expected moved ${moved}${rule}.`,
      advice: 'Is an index off, or a delay?',
    }
  return {
    kind: 'shifted',
    text: `received is expected moved ${moved}, and wraps round at the end.`,
    advice:
      places === length >> 1 ? 'That is half the length: is an fftshift missing?' : 'Does it start at another item?',
    offers:
      stride * length === size && noun !== 'column'
        ? [{ condition: 'If it is a ring that may start anywhere', options: { cyclic: true } }]
        : [],
  }
}

function shiftOn(numbers: Numbers, axis: Axis): Clue | undefined {
  if (axis.label || axis.length < MAX_CHANNELS) return undefined
  return firstOf(shiftsOf(numbers, axis), (by) => {
    const cost = 0.5 + Math.log10(Math.abs(by))
    const wraps = isMoved(numbers, movedBy(axis, by, true), cost)
    // Components that have gone round, as from x, y, z, w to w, x, y, z, are said to be exchanged.
    if (wraps) return axis.length > MAX_CHANNELS && clueFor(numbers, axis, by, true)
    // A flat signal with a bad end fits a shift too, so some miss must lie away from the ends.
    const edge = Math.min(Math.abs(by), axis.length >> 2)
    const inside = numbers.failingOn(axis).some((position) => position >= edge && position < axis.length - edge)
    return inside && isMoved(numbers, movedBy(axis, by, false), cost) && clueFor(numbers, axis, by, false)
  })
}

/** An image moved along both of its axes. */
function diagonally(numbers: Numbers, rows: Axis, columns: Axis): Clue | undefined {
  const near = [1, -1, 2, -2].map((by) => [by, by])
  const shifts = [...near, ...near.map(([by]) => [by, -by]), [rows.length >> 1, columns.length >> 1]]
  return firstOf(shifts, ([down, across]) => {
    const wraps = down > 2
    const [first, second] = [movedBy(rows, down, wraps), movedBy(columns, across, wraps)]
    const source: Source = (index) => (first(index) < 0 ? -1 : second(first(index)))
    const text = `received is expected moved by ${down} along the rows and ${across} along the columns.`
    const advice = wraps ? 'Is an fftshift missing?' : 'Is an origin or the centre of a kernel off?'
    return isMoved(numbers, source, 2) && { kind: 'shifted', text, advice }
  })
}

export const shifted: Detector = (numbers) => {
  const [rows, columns] = numbers.axes
  const isImage = columns && rows.length > MAX_CHANNELS && columns.length > MAX_CHANNELS
  return (
    firstOf(numbers.axes, (axis) => shiftOn(numbers, axis)) ??
    (isImage ? diagonally(numbers, rows, columns) : undefined)
  )
}
