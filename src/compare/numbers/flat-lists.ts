// Lists whose elements lie flat in memory need no task: a scan, and a plain frame for what that leaves.

import type { Context } from '../../context'
import { type Pair, Run } from '../../findings'
import { holdsOnlyNumbers, skipEqualBigints } from '../../scan'
import { Broadcast, fieldOf, flatData, type List, sameShape, shapeOf, Tensor } from '../../values'
import { SHORT } from '../walk/plain'
import type { Walk } from '../walk/walk'
import { countNumbers } from './numbers'
import { scan } from './scan'

const widthOf = (list: List | Broadcast): number => (list instanceof Tensor ? list.dtype.width : 1)

/** Each entry of its data is one item, as a frame needs. */
const isVector = (list: List | Broadcast): boolean =>
  list instanceof Broadcast || (widthOf(list) === 1 && shapeOf(list).length === 1)

/** A scan is sure to reach its end, so it may have any shape. */
const isBlock = (list: List | Broadcast, shape: readonly number[]): boolean =>
  list instanceof Broadcast || (holdsOnlyNumbers(flatData(list)) && sameShape(shape, shapeOf(list)))

/** The one context that all the numbers share, if a scan can judge them. */
function scanContext(a: List, b: List | Broadcast, { items }: Context): Context | undefined {
  if (!items || items.ignored || widthOf(a) !== widthOf(b)) return undefined
  if (widthOf(a) === 2 && items.names('re', 'im')) return undefined
  if (b instanceof Broadcast && typeof b.value !== 'number') return undefined
  if (b instanceof Broadcast && b.high !== undefined && (typeof b.high !== 'number' || items.negated)) return undefined
  return items.uniform || shapeOf(a).length === 1 ? items : undefined
}

/** Returns false, having done nothing, if the lists must be taken item by item. */
export function compareFlat(walk: Walk, pair: Pair, a: List, b: List | Broadcast, inner: Context): boolean {
  const received = flatData(a)
  const expected = b instanceof Broadcast ? b : flatData(b)
  if (!received || !expected) return false
  const shape = shapeOf(a)
  const context = scanContext(a, b, inner)
  const vectors = isVector(a) && isVector(b)
  if (!vectors && !(context && isBlock(a, shape) && isBlock(b, shape))) return false

  const frame = walk.open(pair.received, pair.expected, pair.context)
  if (!frame) return true
  frame.overItems(received, expected, inner)
  if (!context || (vectors && received.length < SHORT)) return true
  if (vectors && typeof fieldOf(received, 0) !== 'number') {
    if (!context.negated && !context.mode.listing) frame.index = skipEqualBigints(received, expected)
    countNumbers(walk.findings, frame.index, context)
    return true
  }
  const range = expected instanceof Broadcast && expected.high !== undefined
  const run = new Run(range ? 'range' : 'number', context.rule, walk.pathOfFrame(), shape)
  if (range) run.ends = [expected.value, expected.high]
  run.negated = context.negated
  run.width = widthOf(a)
  frame.index = scan({ walk, received, expected, context, run })
  return true
}
