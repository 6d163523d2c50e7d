// `shifted`: received is expected moved along, the ends aside.
import { plural } from '../../base'
import { type Clue, type Detector, firstOf, type Offer } from '../hint'
import { type Axis, MAX_CHANNELS, movedTo, positionOn } from '../view/axes'
import type { Numbers, Point } from '../view/numbers'
import { isMoved } from './moves'

const MAX_SHIFT = 4096

/** Positions wrap round at `ring`, unless that is 0. */
const stepped = (position: number, by: number, ring = 0): number =>
  ring ? (position + by + ring) % ring : position + by

/** The shifts that bring one telling number into place, shortest first. */
function* shiftsOf(numbers: Numbers, axis: Axis, ring: number): Generator<number, void> {
  const telling = numbers.misses.filter(({ expected }) => expected !== 0)
  const offCentre = ({ index }: Point): number => Math.abs(positionOn(axis, index) - axis.length / 2)
  const [probe] = telling.sort((a, b) => offCentre(a) - offCentre(b))
  if (!probe) return
  const [at, half] = [positionOn(axis, probe.index), ring >> 1]
  // Of the shifts past the limit, only that by half is tried.
  for (let n = 1; n <= half; n = n === MAX_SHIFT && n < half ? half : n + 1) {
    for (const by of [n, -n]) {
      const found = numbers.received.at(movedTo(axis, probe.index, stepped(at, by, ring)))
      const fellOff = n <= 8 && (at + by < 0 || at + by >= axis.length)
      if (fellOff || numbers.fits(probe.index, found, probe.expected)) yield by
    }
  }
}

const RING = [{ condition: 'If it is a ring that may start anywhere', options: { cyclic: true } }]
const canShift = ({ label, length }: Axis): boolean => !label && length >= MAX_CHANNELS
const costOf = (by: number): number => 0.5 + Math.log10(Math.abs(by))
const clue = (text: string, advice?: string, offers?: Offer[]): Clue => ({ kind: 'shifted', text, advice, offers })

function shiftOn(numbers: Numbers, axis: Axis): Clue | undefined {
  const { noun, length, stride } = axis
  return firstOf(shiftsOf(numbers, axis, length), (by): Clue | false => {
    const places = Math.abs(by)
    const text = `received is expected moved ${plural(places, noun === 'item' ? 'place' : noun)} ${by > 0 ? 'later' : 'earlier'}`
    if (isMoved(numbers, axis, (at) => stepped(at, by, length), costOf(by))) {
      const advice = places === length >> 1 ? 'Is an fftshift missing?' : 'Does it start at another item?'
      const offers = stride * length === numbers.size && noun !== 'column' ? RING : []
      // Components that have gone round, as from x, y, z, w to w, x, y, z, are said to be exchanged.
      return length > MAX_CHANNELS && clue(`${text}, and wraps round at the end.`, advice, offers)
    }
    // A shift says nothing of the ends. Flat or periodic data with a bad end fits one too, and is no better for it.
    const positions = numbers.misses.map(({ index }) => positionOn(axis, index))
    const head = positions.filter((at) => at < places).length
    const tail = positions.filter((at) => at >= length - places).length
    if (Math.max(head, tail) > 0.6 * positions.length || head + tail >= positions.length) return false
    const rule = noun === 'item' ? `: received[i] matches expected[i ${by > 0 ? '-' : '+'} ${places}]` : ''
    return isMoved(numbers, axis, (at) => at + by, costOf(by)) && clue(`${text}${rule}.`, 'Is an index off?')
  })
}

/** A ring whose last item repeats its first, on both sides. */
export const closedRing: Detector = (numbers) => {
  const [axis] = numbers.axes
  if (!axis || !canShift(axis)) return undefined
  const { received, expected, size } = numbers
  for (let i = 0, last = size - axis.stride; i < axis.stride; i++)
    if (![received, expected].every((side) => numbers.fits(i, side.at(last + i), side.at(i)))) return undefined
  const ring = axis.length - 1
  // A closed square of small whole numbers has few digits, but that it closes is evidence too.
  return firstOf(shiftsOf(numbers, axis, ring), (by) => {
    const text = `received is the expected closed ring, starting at its item ${(ring - by) % ring}.`
    const cost = axis.stride > 1 ? -2 : costOf(by)
    return isMoved(numbers, axis, (at) => stepped(at, by, ring), cost) && clue(text, undefined, RING)
  })
}

/** An image moved along both of its axes: by a pixel or two, or round by half its size. */
function diagonally(numbers: Numbers, [rows, columns]: readonly Axis[]): Clue | undefined {
  if (!columns || Math.min(rows.length, columns.length) <= MAX_CHANNELS) return undefined
  const near = [1, -1, 2, -2].flatMap((down) => [down, -down].map((across) => ({ down, across, wraps: false })))
  const byHalf = { down: rows.length >> 1, across: columns.length >> 1, wraps: true }
  return firstOf([...near, byHalf], ({ down, across, wraps }) => {
    const order = (cell: number): number => {
      const row = stepped(Math.floor(cell / columns.length), down, wraps ? rows.length : 0)
      const column = stepped(cell % columns.length, across, wraps ? columns.length : 0)
      return column >= 0 && column < columns.length ? row * columns.length + column : -1
    }
    const text = `received is expected moved by ${down} along the rows and ${across} along the columns.`
    const advice = wraps ? 'Is an fftshift missing?' : 'Is an origin or the centre of a kernel off?'
    return isMoved(numbers, { ...columns, length: rows.length * columns.length }, order, 2) && clue(text, advice)
  })
}

export const shifted: Detector = (numbers) =>
  firstOf(numbers.axes.filter(canShift), (axis) => shiftOn(numbers, axis)) ?? diagonally(numbers, numbers.axes)
