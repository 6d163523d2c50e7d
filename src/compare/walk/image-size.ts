// A bound that is meant for the samples of an image must not reach its size.
import type { Context } from '../../context'
import { FINAL_OPTIONS } from '../../options'
import { type Fields, fieldOf, imageOf } from '../../values'

/** Cheap enough to ask of every field. */
export const mayBeOtherSize = (key: unknown, received: unknown, expected: unknown): boolean =>
  (key === 'width' || key === 'height') &&
  received !== expected &&
  Number.isInteger(received) &&
  Number.isInteger(expected)

/** The context for the `width` or `height` of two records. A subset that has no `data` names plain numbers. */
export function forSize(context: Context, a: Fields, b: Fields): Context {
  const isImage = fieldOf(b, 'data') !== undefined && (imageOf(b) ?? imageOf(a))
  return isImage ? context.enter(FINAL_OPTIONS.exact, false) : context
}
