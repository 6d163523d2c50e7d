// The directions along which numbers lie: those of the value's own shape, and those that a flat list may stand for.
import { clip, count } from '../../base'

export interface Axis {
  readonly length: number
  /** How many numbers lie between two neighbours along it. */
  readonly stride: number
  readonly noun: 'item' | 'row' | 'column' | 'channel' | 'field' | 'vector'
  /** Gives the steps of the path, where they are not `[0]`, `[1]` and so on. */
  readonly label?: ((position: number) => string) | undefined
  /** For an axis that the value's shape does not show: the length of the rows that its flat list is cut into. */
  readonly rowLength?: number | undefined
}

export const MAX_CHANNELS = 4
/** A shorter row is one item, such as a point or a record. */
export const LONG_ROW = 16
const MAX_ROW_LENGTHS = 64

export const positionOn = ({ length, stride }: Axis, index: number): number =>
  stride === 1 && index < length ? index : Math.floor(index / stride) % length

/** The index of the number that lies at `position` on the axis, and level with `index` on all others. */
export const movedTo = (axis: Axis, index: number, position: number): number =>
  index + (position - positionOn(axis, index)) * axis.stride

/** The row lengths that a flat list could have, the likeliest first: a square's side, then the shortest. */
export function rowLengthsOf(length: number): number[] {
  const short: number[] = []
  for (let width = 2; width * width <= length; width++) if (length % width === 0) short.push(width)
  const side = Math.sqrt(length)
  const square = side > 2 && Number.isInteger(side) ? [side] : []
  return [...new Set([...square, ...short, ...short.map((n) => length / n).reverse()])].slice(0, MAX_ROW_LENGTHS)
}

/** The rows and columns of every matrix, image or interleaved signal that a flat list could be. */
export function guessedAxes({ length, stride, label }: Axis): Axis[] {
  if (label) return []
  return rowLengthsOf(length).flatMap((rowLength): Axis[] => {
    const interleaved = rowLength <= MAX_CHANNELS && rowLength * rowLength !== length
    return [
      { length: rowLength, stride, noun: interleaved ? 'channel' : 'column', rowLength },
      { length: length / rowLength, stride: stride * rowLength, noun: 'row', rowLength },
    ]
  })
}

/** Whether a reader would think of this axis unprompted: it is real, or its rows are as short as a pixel's or a mat4's. */
export const isUsual = ({ rowLength = 0 }: Axis): boolean => rowLength <= MAX_CHANNELS

/** Those along which each position may be another quantity: the fields of a record, or a few columns. */
export const fieldAxes = (axes: readonly Axis[]): Axis[] =>
  axes.filter(({ label, length }, n) => label || (n > 0 && length <= 8))

export function listed(words: readonly string[]): string {
  const shown = words.length > 6 ? [...words.slice(0, 5), `${count(words.length - 5)} more`] : words
  return shown.length > 1 ? `${shown.slice(0, -1).join(', ')} and ${shown.at(-1)}` : shown[0]
}

export const stepOn = ({ label }: Pick<Axis, 'label'>, position: number): string =>
  label ? label(position) : `[${position}]`

export const labelOn = ({ label }: Axis, position: number): string =>
  label ? clip(label(position).replace(/^\./, ''), 30) : String(position)

/** Such as "columns 0 and 2", or "x and y". */
export function placesOn(axis: Axis, positions: readonly number[]): string {
  const names = listed(positions.map((position) => labelOn(axis, position)))
  return axis.label ? names : `${axis.noun}${positions.length > 1 ? 's' : ''} ${names}${readingOf(axis)}`
}

/** For a sentence that says elsewhere how the list was cut up. */
export const barePlacesOn = (axis: Axis, ...positions: number[]): string =>
  placesOn({ ...axis, rowLength: undefined }, positions)

/** Says how the list was cut up, where that was a guess. */
export function readingOf({ rowLength, noun }: Axis): string {
  if (rowLength === undefined) return ''
  return noun === 'channel' ? ` (of ${rowLength} interleaved)` : ` (in rows of ${count(rowLength)})`
}
