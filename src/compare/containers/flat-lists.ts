// Lists whose elements lie flat in memory need no task: a scan, and a plain frame for what that leaves.
import type { Pair } from '../findings/place'
import { Site } from '../findings/site'
import { holdsOnlyNumbers, skipEqualBigints } from '../kernels'
import type { Context } from '../options/context'
import { fieldOf } from '../values/reading'
import { flatData, type List, sameShape, shapeOf, Tensor } from '../values/tensor'
import { Every } from '../walk/every'
import { countNumbers } from '../walk/numbers'
import { SHORT, scan } from '../walk/scan'
import type { Walk } from '../walk/walk'

const widthOf = (list: List | Every): number => (list instanceof Tensor ? list.dtype.width : 1)

/** Each entry of its data is one item, as a frame needs. */
const isVector = (list: List | Every): boolean =>
  list instanceof Every || (widthOf(list) === 1 && shapeOf(list).length === 1)

/** A scan is sure to reach its end, so it may have any shape. */
const isBlock = (list: List | Every, shape: readonly number[]): boolean =>
  list instanceof Every || (holdsOnlyNumbers(flatData(list)) && sameShape(shape, shapeOf(list)))

function scansEvery({ value, high }: Every, context: Context): boolean {
  return typeof value === 'number' && (high === undefined || (typeof high === 'number' && !context.adjusts))
}

/** The one context that all the numbers share, if a scan can judge them. */
function scanContext(a: List, b: List | Every, { items }: Context): Context | undefined {
  if (!items || items.ignored || widthOf(a) !== widthOf(b)) return undefined
  if (b instanceof Every && !scansEvery(b, items)) return undefined
  return items.uniform || shapeOf(a).length === 1 ? items : undefined
}

/** Returns false, having done nothing, if the lists must be taken item by item. */
export function compareFlat(walk: Walk, pair: Pair, a: List, b: List | Every, inner: Context): boolean {
  const received = flatData(a)
  const expected = b instanceof Every ? b : flatData(b)
  if (!received || !expected) return false
  const shape = shapeOf(a)
  const context = scanContext(a, b, inner)
  const vectors = isVector(a) && isVector(b)
  if (!vectors && !(context && isBlock(a, shape) && isBlock(b, shape))) return false

  const frame = walk.open(pair.received, pair.expected, pair.context)
  if (!frame) return true
  walk.overItems(frame, received, expected, inner)
  if (!context || (vectors && received.length < SHORT)) return true
  if (vectors && typeof fieldOf(received, 0) !== 'number') {
    if (!context.adjusts) frame.index = skipEqualBigints(received, expected)
    countNumbers(walk.findings, frame.index, context)
    return true
  }
  const range = expected instanceof Every && expected.high !== undefined
  const site = new Site(range ? 'range' : 'number', context.rule, walk.placeOfFrame(), shape, frame.pair)
  if (range) site.ends = [expected.value, expected.high]
  site.negated = context.state.negated
  frame.index = scan(walk, { received, expected, context, width: widthOf(a), site })
  return true
}
