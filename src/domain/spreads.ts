// Ways to lay the numbers from 0 up to 1 over the values of an argument. Only arithmetic that every engine rounds
// alike goes into them: no `**`, `exp` or `log`.
import { powerOfTwo } from '../float'
import type { Argument } from './argument'

export type SpreadFunction = (t: number) => number

const bits = new DataView(new ArrayBuffer(8))

export function highWord(x: number): number {
  bits.setFloat64(0, x)
  return bits.getUint32(0)
}

/** Even in value, over the part within `reach` of 0 or, if the domain lies further out, of its nearer end. */
export function byValue(argument: Argument, reach: number): SpreadFunction {
  const [min, max] = [-reach, reach].map((step) => argument.clamp(argument.clamp(0) + step))
  return (t) => min * (1 - t) + max * t
}

/** Even in magnitude, which a float's high word is, over the part from 2^-doublings to 2^doublings if there is one. */
export function byMagnitude({ min, max, integer, format }: Argument, doublings: number): SpreadFunction {
  const least = integer ? 1 : powerOfTwo(format.minExponent - format.precision + 1)
  const wordsOf = (near: number, far: number): number[] => {
    const [from, to] = [Math.max(near, powerOfTwo(-doublings)), Math.min(far, powerOfTwo(doublings))]
    return (from < to ? [from, to] : [near, far]).map(highWord)
  }
  const [lowBelow, highBelow] = wordsOf(Math.max(-max, least), -min)
  const [lowAbove, highAbove] = wordsOf(Math.max(min, least), max)
  const negative = min >= 0 ? 0 : max <= 0 ? 1 : 0.5
  return (t) => {
    const word =
      t < negative
        ? lowBelow + (t / negative) * (highBelow - lowBelow + 1)
        : lowAbove + ((t - negative) / (1 - negative)) * (highAbove - lowAbove + 1)
    bits.setUint32(0, word)
    bits.setUint32(4, Math.imul(word, 0x9e3779b1) ^ ((word - Math.floor(word)) * 0x7fffffff))
    return t < negative ? -bits.getFloat64(0) : bits.getFloat64(0)
  }
}
