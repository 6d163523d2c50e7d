// Instances of an unknown class that convert to a number. Their whole fields may be a sign, an exponent or digits,
// where a difference of 1 is no small one.
import type { Pair } from '../../findings'
import { isObject, Known, type ReadingOf } from '../../values'
import { compareNumbers } from '../numbers/numbers'
import { attempt } from '../walk/trials'
import type { Walk } from '../walk/walk'

function converted({ value, converter }: ReadingOf<'record'>): number | bigint | undefined {
  try {
    const result = (value[converter as string] as () => unknown)()
    if (typeof result === 'bigint') return result
    const x = isObject(result) || typeof result === 'symbol' ? NaN : Number(result ?? NaN)
    return Number.isFinite(x) ? x : undefined
  } catch {
    return undefined
  }
}

export function compareConvertible(walk: Walk, pair: Pair, a: ReadingOf<'record'>, b: ReadingOf<'record'>): void {
  const { context } = pair
  const [received, expected] = [a, b].map((side) => new Known({ ...side, converter: undefined }))
  const fields = { received, expected, context }
  walk.descend(pair, function* (path) {
    const { findings } = walk
    const before = findings.failed
    yield { ...fields, path }
    if (findings.failed > before || (context.rule.wholeExact && !context.outliers)) return
    const exact = context.with({ settings: { ...context.settings, wholeNumbers: 'exact' } })
    const wholeFields = yield* attempt(walk, [{ ...fields, context: exact, path }], true)
    if (wholeFields.failed === 0) return
    const [x, y] = [converted(a), converted(b)]
    if (x !== undefined && y !== undefined) compareNumbers(walk, x, y, context, pair)
    // With no numbers to go by, the whole fields must be equal.
    else yield { ...fields, context: exact, path }
  })
}
