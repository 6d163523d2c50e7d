// The small pieces that every message is made of, and the limit on its size.
import { clip, count, MAX_MESSAGE_BYTES, plural } from '../base'
import { channelNames, imageAt, type Path, pathLabel } from '../findings'

type Paint = (text: string) => string

export interface Colours {
  readonly received: Paint
  readonly expected: Paint
  readonly dim: Paint
}

const unchanged: Paint = (text) => text
export const NO_COLOURS: Colours = { received: unchanged, expected: unchanged, dim: unchanged }

/** A text that is left out where it is empty, or where the condition before it is false. */
export type Phrase = string | false | undefined

export const joinPhrases = (separator: string, phrases: readonly Phrase[]): string =>
  phrases.filter(Boolean).join(separator)

export function fitsInMessage(text: string): boolean {
  let bytes = 0
  for (let i = 0; i < text.length; i++) bytes += text.charCodeAt(i) < 0x80 ? 1 : text.charCodeAt(i) < 0x800 ? 2 : 3
  return bytes <= MAX_MESSAGE_BYTES
}

export function paragraphs(...parts: Phrase[]): string {
  const text = joinPhrases('\n\n', parts)
  return fitsInMessage(text) ? text : clip(text, Math.floor(MAX_MESSAGE_BYTES / 3))
}

export const hintLines = (texts: readonly string[]): string => texts.map((text) => `Hint: ${text}`).join('\n')

export const isAre = (n: number): string => (n === 1 ? 'is' : 'are')

/** Such as "3 of 2,048 numbers (0.15%)". */
export function partOfWhole(part: number, whole: number, noun: string): string {
  const percent = (100 * part) / whole
  let share = String(Number(percent.toPrecision(percent < 10 ? 2 : 3)))
  if (percent < 0.01) share = '<0.01'
  if (percent > 99.9 && part !== whole) share = '>99.9'
  return `${count(part)} of ${plural(whole, noun)} (${share}%)`
}

/** Names the place of a mismatch: by its path or, in an image, as `x 3, y 7, red`. */
export function placeLabel(path: Path | undefined, width?: number): string {
  const image = imageAt(path?.parent)
  if (!image || typeof path?.step !== 'number') return pathLabel(path, width)
  const pixel = Math.floor(path.step / image.channels)
  const channel = channelNames(image)[path.step % image.channels]
  const holder = path.parent?.parent
  const place = `x ${pixel % image.width}, y ${Math.floor(pixel / image.width)}, ${channel}`
  return holder ? `${pathLabel(holder, 30)}, ${place}` : place
}
