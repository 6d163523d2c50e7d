// Arrays, typed arrays and tensors, any against any other.
import { checkItems } from '../../base/limits'
import { type Pair, Place } from '../findings/place'
import { Site } from '../findings/site'
import { holdsOnlyNumbers } from '../kernels'
import type { Context } from '../options/context'
import { pairMembers } from '../pairing/members'
import { AXES, fieldOf, type ReadingOf } from '../values/reading'
import { Axis } from '../values/step'
import { type Flat, flatData, itemAt, type List, sameShape, shapeOf, sizeOfShape, Tensor } from '../values/tensor'
import { mismatch } from '../walk/admit'
import { Every } from '../walk/every'
import type { Frame, Task } from '../walk/frame'
import { countNumbers } from '../walk/numbers'
import { SHORT, scan } from '../walk/scan'
import type { Walk } from '../walk/walk'

type Listed = ReadingOf<'list' | 'tuple'>

const widthOf = (list: List | Every): number => (list instanceof Tensor ? list.dtype.width : 1)

export function compareLists(walk: Walk, pair: Pair, received: Listed, expected: Listed | Every): void {
  const { context } = pair
  const a = received.value
  const b = expected instanceof Every ? expected : expected.value
  const sides = expected instanceof Every ? [received] : [received, expected]
  let inner =
    expected instanceof Every
      ? context.holding(received, expected.reading)
      : context.around(expected).holding(received, expected)
  // The order of a three.js Euler is a string, in numeric data too.
  if (sides.length === 2 && sides.some((side) => side.kind === 'tuple' && side.label === 'Euler'))
    inner = inner.with({ numeric: false })
  const unordered = context.state.here?.unordered && !(b instanceof Every)

  if (
    a instanceof Tensor &&
    b instanceof Tensor &&
    !sameShape(a.shape, b.shape) &&
    !(unordered && a.length !== b.length)
  ) {
    mismatch(walk, pair, 'length', { is: 'shape' }, [a.shape, b.shape])
    return
  }
  if (!unordered && !(b instanceof Every) && a.length !== b.length) {
    mismatch(walk, pair, 'length', undefined, [a.length, b.length])
    return
  }
  if (Array.isArray(a) || Array.isArray(b)) checkItems(a.length)

  const named = sides.some((side) => side.kind === 'tuple' && side.named)
  if (unordered) walk.descend(pair, (place) => pairItems(walk, a, b, inner, place))
  else if (named || !inOnePass(walk, pair, a, b, inner)) {
    walk.descend(pair, (place) => itemByItem(walk, pair, a, b, inner, place, named))
  }
}

/** Lists whose elements lie flat in memory need no task: a scan, and a plain frame for what that leaves. */
function inOnePass(walk: Walk, pair: Pair, a: List, b: List | Every, inner: Context): boolean {
  const x = flatData(a)
  const y = b instanceof Every ? b : flatData(b)
  if (!x || !y) return false
  const shape = shapeOf(a)
  const width = widthOf(a)
  const items = inner.items
  const scannable = items && !items.ignored && width === widthOf(b) && (!(y instanceof Every) || scansEvery(y, items))
  const vectors =
    width === 1 && widthOf(b) === 1 && shape.length === 1 && (b instanceof Every || shapeOf(b).length === 1)
  const blocks =
    scannable &&
    (items.uniform || shape.length === 1) &&
    holdsOnlyNumbers(x) &&
    (y instanceof Every || (holdsOnlyNumbers(y) && sameShape(shape, shapeOf(b as List))))
  if (!vectors && !blocks) return false

  const frame = walk.open(pair.received, pair.expected, pair.context)
  if (!frame) return true
  walk.overItems(frame, x, y, inner, 0)
  if (!scannable || (vectors && (x.length < SHORT || typeof fieldOf(x, 0) !== 'number'))) return true
  frame.index = scan(walk, {
    received: x,
    expected: y,
    context: items,
    width,
    site: siteOf(walk, frame, y, items, shape),
  })
  return true
}

function scansEvery({ value, high }: Every, context: Context): boolean {
  return typeof value === 'number' && (high === undefined || (typeof high === 'number' && !context.adjusts))
}

function siteOf(walk: Walk, frame: Frame, expected: Flat | Every, context: Context, shape: readonly number[]): Site {
  const range = expected instanceof Every && expected.high !== undefined
  const site = new Site(range ? 'range' : 'number', context.rule, walk.placeOfFrame(), shape, frame.pair)
  if (range) site.ends = [expected.value, expected.high]
  site.negated = context.state.negated
  return site
}

function* itemByItem(
  walk: Walk,
  pair: Pair,
  a: List,
  b: List | Every,
  outer: Context,
  base: Place | undefined,
  named: boolean,
): Task {
  // The rows of a tensor are our own making, so their class says nothing.
  const { settings } = outer.state
  const inner = settings.strictTypes ? outer.with({ settings: { ...settings, strictTypes: false } }) : outer
  const item = (list: List | Every, i: number): unknown =>
    list instanceof Every ? list : list instanceof Tensor ? list.at(i) : fieldOf(list, i)
  let stored: number[] | undefined
  if (a instanceof Tensor && a.stored && b instanceof Tensor && b.stored) {
    stored = [...new Set([...a.stored, ...b.stored])].sort((i, j) => i - j)
    countNumbers(walk.findings, (a.length - stored.length) * sizeOfShape(a.shape.slice(1)), inner)
  } else checkItems(a instanceof Tensor && a.stored && b instanceof Every ? sizeOfShape(a.shape) : a.length)
  for (let n = 0; n < (stored ?? a).length && !walk.findings.over; n++) {
    const i = stored ? stored[n] : n
    const context = inner.child(named && i < AXES.length ? new Axis(AXES[i], i) : i)
    yield { received: item(a, i), expected: item(b, i), context, place: new Place(base, i, a.length, pair) }
  }
}

function pairItems(walk: Walk, a: List, b: List, inner: Context, place: Place | undefined): Task {
  const items = (list: List): unknown[] => {
    checkItems(list.length)
    return Array.from({ length: list.length }, (_, i) => itemAt(list, i))
  }
  const paired = inner.with({ paired: true })
  return pairMembers(walk, [{ received: items(a), expected: items(b), contextOf: (i) => paired.child(i) }], place)
}
