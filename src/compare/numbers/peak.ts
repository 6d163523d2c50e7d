import { Component } from '../../base'
import type { Context, Peak } from '../../context'
import type { Path } from '../../findings'
import { Complex, sizeOf } from '../../float'
import { isIndex } from '../../options'
import { largestIn } from '../../scan'
import {
  childrenOf,
  fieldOf,
  flatData,
  isContainer,
  isList,
  itemOrFirst,
  Known,
  namesOfItems,
  type Reading,
  read,
  shapeOf,
} from '../../values'
import { nextChild, survey, unwrap } from '../walk/survey'

/** Vectors lie near the top of the array that holds them. */
const MAX_VECTOR_DEPTH = 32

/** What received has at a path. Where that names no fixed place, its first member stands for all. */
function receivedAt(root: Reading, path: Path | undefined, context: Context): Reading {
  if (!path) return root
  const parent = receivedAt(root, path.parent, context)
  const { step } = path
  const { settings, mode } = context
  if (isList(parent) && typeof step === 'number') return read(itemOrFirst(parent.value, step), settings.adapters)
  if (parent.kind === 'record' && typeof step === 'string') return read(fieldOf(parent.value, step), settings.adapters)
  return read(nextChild(childrenOf(parent, mode.iterables))?.[1], settings.adapters)
}

/** Opposite a vector, a pattern may name an item of an array by a key, or a field of a record by an index. */
function namesOpposite(
  { received }: Peak,
  reading: Reading,
  context: Context,
  path: Path | undefined,
): readonly string[] | undefined {
  if (!received || (reading.kind !== 'list' && reading.kind !== 'record')) return undefined
  const isOtherSort = (token: unknown): boolean => typeof token === 'string' && isIndex(token) !== isList(reading)
  const mayName = context.cursors?.some(({ next }) => [...next.keys()].some(isOtherSort))
  return mayName && (path?.depth ?? 0) < MAX_VECTOR_DEPTH
    ? namesOfItems(receivedAt(received, path, context))
    : undefined
}

/** The largest finite magnitude in expected, leaving out parts that are exact, ignored or under other bounds. */
function largestMagnitude(peak: Peak): number {
  let largest = 0
  const note = (size: number): void => {
    if (size > largest && size < Infinity) largest = size
  }
  const counts = (context: Context): boolean =>
    !context.ignored && context.settings.bounds === peak.context.settings.bounds
  const inBulk = (reading: Reading, items: Context | undefined): number => {
    if (reading.kind !== 'list' || !items || (shapeOf(reading.value).length > 1 && !items.uniform)) return NaN
    const [data, width] = [flatData(reading.value), reading.tensor?.dtype.width ?? 1]
    return !data || (width === 2 && items.names('re', 'im')) ? NaN : counts(items) ? largestIn(data, width) : 0
  }
  survey(new Known(peak.expected), peak.context, (reading, context, path) => {
    if (!counts(context)) return 'skip'
    if (isContainer(reading) && path && !peak.outermost) return 'skip'
    if (reading.value instanceof Complex && context.names('re', 'im')) return 'descend'
    const names = namesOpposite(peak, reading, context, path)
    for (const [i, name] of names?.entries() ?? []) {
      const item = isList(reading) ? itemOrFirst(reading.value, i) : fieldOf(reading.value as object, name)
      const [part, inner] = unwrap(item, context.child(new Component(name, i)))
      if (part.kind === 'number' && counts(inner)) note(sizeOf(part.value))
    }
    if (names) return 'skip'
    const size = reading.kind === 'number' ? sizeOf(reading.value) : inBulk(reading, context.items)
    note(size)
    return isContainer(reading) && Number.isNaN(size) ? 'descend' : 'skip'
  })
  return largest
}

export function peakOf({ peak, rule }: Context): number {
  if (!peak || !rule.usesPeak) return 0
  peak.value ??= largestMagnitude(peak)
  return peak.value
}
