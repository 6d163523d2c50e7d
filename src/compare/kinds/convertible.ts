// Instances of an unknown class that convert to a number. Their whole fields may be a sign, an exponent or digits,
// where a difference of 1 is no small one, and where negating every field does not negate the number.

import type { Context } from '../../context'
import type { Findings, Pair } from '../../findings'
import { type Fields, fieldOf, isObject, Known, ownKeys, type Reading, type ReadingOf, setField } from '../../values'
import { compareNumbers } from '../numbers/numbers'
import { attempt, better } from '../walk/trials'
import type { Walk } from '../walk/walk'

type Instance = ReadingOf<'record'>

export const areConvertible = (a: Reading, b: Reading): boolean =>
  a.kind === 'record' && b.kind === 'record' && Boolean(a.converter && b.converter)

/** NaN if it gives no number. */
function converted({ value, converter }: Instance): number | bigint {
  try {
    const result = (value[converter as string] as () => unknown)()
    if (typeof result === 'bigint') return result
    return isObject(result) || typeof result === 'symbol' ? NaN : Number(result ?? NaN)
  } catch {
    return NaN
  }
}

const isFiniteNumber = (x: number | bigint): boolean => typeof x === 'bigint' || Number.isFinite(x)

export function compareConvertible(walk: Walk, pair: Pair, a: Instance, b: Instance): void {
  const { context } = pair
  const [received, expected] = [a, b].map((side) => new Known({ ...side, converter: undefined }))
  const fields = { received, expected, context }
  walk.descend(pair, function* (path) {
    const { findings } = walk
    const before = findings.failed
    yield { ...fields, path }
    if (findings.failed > before || (context.rule.wholeExact && !context.outliers)) return
    const exact = context.withSettings({ wholeNumbers: 'exact' })
    const wholeFields = yield* attempt(walk, [{ ...fields, context: exact, path }], true)
    if (wholeFields.failed === 0) return
    const [x, y] = [converted(a), converted(b)]
    if (isFiniteNumber(x) && isFiniteNumber(y)) compareNumbers(walk, x, y, context, pair)
    // With no numbers to go by, the whole fields must be equal.
    else yield { ...fields, context: exact, path }
  })
}

/** Instances that convert to exactly the opposite number: with one field negated or, failing that, all. */
function oppositesOf(instance: Instance, context: Context): Fields[] {
  const { value } = instance
  const x = converted(instance)
  const keys = ownKeys(value)
  const signed = keys.filter(
    (key) => ['number', 'bigint'].includes(typeof fieldOf(value, key)) && context.child(key).settings.final !== 'exact',
  )
  const negating = (some: readonly PropertyKey[]): Fields => {
    const fields = {}
    for (const key of keys) setField(fields, key, some.includes(key) ? -(value[key] as number) : fieldOf(value, key))
    return Object.setPrototypeOf(fields, Object.getPrototypeOf(value))
  }
  const isOpposite = (fields: Fields): boolean => Object.is(converted({ ...instance, value: fields }), -x)
  const singly = signed.map((key) => negating([key])).filter(isOpposite)
  const found = singly.length > 0 ? singly : [negating(signed)].filter(isOpposite)
  return Number(x) === 0 ? [...found, value] : found
}

/** Under the other sign. Returns false, having done nothing, if neither side converts to a number. */
export function compareWithOpposite(walk: Walk, pair: Pair, a: Reading, b: Reading): boolean {
  if (a.kind !== 'record' || b.kind !== 'record') return false
  const instance = [b, a].find((side) => side.converter && !Number.isNaN(converted(side)))
  if (!instance) return false
  const context = pair.context.opposite
  walk.descend(pair, function* (path) {
    let best: Findings | undefined
    for (const opposite of oppositesOf(instance, context)) {
      const job = { ...pair, [instance === b ? 'expected' : 'received']: opposite, context, path }
      best = better(best, yield* attempt(walk, [job], walk.findings.quick))
    }
    if (best) walk.findings.merge(best)
    else walk.report('value', pair.received, pair.expected)
  })
  return true
}
