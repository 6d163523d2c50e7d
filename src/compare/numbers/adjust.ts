// Changes made to two numbers before they are judged: the sign of `upToSign`, and the fault that a hint suspects.
import { approximate, Complex, type Numeric, negate, opposite, over, plus, toExact } from '../../float'
import type { Context, Undo } from '../../options'
import { matches } from '../../tolerance'

function undone(x: Numeric, { factor, offset }: Undo): Numeric {
  if (typeof x === 'number') return (x - offset) / factor
  if (x instanceof Complex) return new Complex((x.re - offset) / factor, x.im / factor)
  if (typeof x === 'bigint' && Number.isInteger(offset) && Math.abs(factor) === 1)
    return (x - BigInt(offset)) * BigInt(factor)
  return over(plus(toExact(x), negate(toExact(offset))), toExact(factor))
}

function rounded(x: Numeric): Numeric {
  if (x instanceof Complex) return new Complex(Math.fround(x.re), Math.fround(x.im))
  return typeof x === 'number' ? Math.fround(x) : x
}

const partsOf = (x: Numeric): number[] => (x instanceof Complex ? [x.re, x.im] : [approximate(x), 0])

function witness(received: Numeric, expected: Numeric, undo: Undo, { rule }: Context): void {
  const [a, b] = [partsOf(received), partsOf(expected)]
  if (b.some((part) => part !== 0) && b.some((part, i) => !matches(a[i], part, rule, 0))) undo.witnesses++
}

export function adjust(received: Numeric, expected: Numeric, context: Context): [Numeric, Numeric] {
  const signed = context.negated ? opposite(expected) : expected
  const { undo } = context.mode
  if (!undo || context.settings.final) return [received, signed]
  if (undo.witnesses < 2) witness(received, signed, undo, context)
  return [undone(received, undo), undo.roundExpected ? rounded(signed) : signed]
}

/** The same for a chunk of plain numbers, in place. */
export function adjustAll(a: Float64Array, b: Float64Array, count: number, context: Context): void {
  const undo = context.settings.final ? undefined : context.mode.undo
  if (context.negated) for (let i = 0; i < count; i++) b[i] = -b[i]
  if (!undo) return
  for (let i = 0; i < count && undo.witnesses < 2; i++) witness(a[i], b[i], undo, context)
  const { factor, offset } = undo
  for (let i = 0; i < count; i++) a[i] = (a[i] - offset) / factor
  if (undo.roundExpected) for (let i = 0; i < count; i++) b[i] = Math.fround(b[i])
}
