import { sizeOf } from '../../float'
import type { Context } from '../../options'
import { largestIn } from '../../scan'
import { flatData, isContainer, Known, type Reading, shapeOf } from '../../values'
import { survey } from '../walk/survey'

/** The largest finite magnitude in a value, leaving out parts that are exact, ignored or under other bounds. */
function largestMagnitude(value: unknown, root: Context, deep: boolean): number {
  let largest = 0
  const counts = (context: Context): boolean => !context.ignored && context.settings.bounds === root.settings.bounds
  const inBulk = (reading: Reading, items: Context | undefined): number => {
    if (reading.kind !== 'list' || !items || (shapeOf(reading.value).length > 1 && !items.uniform)) return NaN
    const data = flatData(reading.value)
    return !data ? NaN : counts(items) ? largestIn(data, reading.tensor?.dtype.width ?? 1) : 0
  }
  survey(value, root, (reading, context, path) => {
    if (!counts(context)) return 'skip'
    if (isContainer(reading) && path && !deep) return 'skip'
    const size = reading.kind === 'number' ? sizeOf(reading.value) : inBulk(reading, context.items)
    if (size > largest && size < Infinity) largest = size
    return isContainer(reading) && Number.isNaN(size) ? 'descend' : 'skip'
  })
  return largest
}

export function peakOf({ peak, rule }: Context): number {
  if (!peak || !rule.usesPeak) return 0
  peak.value ??= largestMagnitude(new Known(peak.expected), peak.context, peak.outermost)
  return peak.value
}
