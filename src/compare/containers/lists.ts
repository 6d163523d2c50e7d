// Arrays, typed arrays and tensors, any against any other.
import { checkItems } from '../../base/limits'
import { type Pair, Place } from '../findings/place'
import type { Context } from '../options/context'
import { pairMembers } from '../pairing/members'
import { AXES, type Listed } from '../values/reading'
import { Axis } from '../values/step'
import { itemAt, type List, sameShape, sizeOfShape, Tensor } from '../values/tensor'
import { mismatch } from '../walk/admit'
import { Every } from '../walk/every'
import type { Task } from '../walk/frame'
import { countNumbers } from '../walk/numbers'
import type { Walk } from '../walk/walk'
import { compareFlat } from './flat-lists'

const isEuler = (side: Listed): boolean => side.kind === 'tuple' && side.label === 'Euler'
const isNamed = (side: Listed): boolean => side.kind === 'tuple' && side.named

function compareItems(walk: Walk, pair: Pair, a: List, b: List | Every, inner: Context, named: boolean): void {
  if (Array.isArray(a) || Array.isArray(b)) checkItems(a.length)
  if (!named && compareFlat(walk, pair, a, b, inner)) return
  walk.descend(pair, (place) => itemByItem(walk, pair, a, b, inner, place, named))
}

export function compareListWithEvery(walk: Walk, pair: Pair, received: Listed, every: Every): void {
  compareItems(walk, pair, received.value, every, pair.context.holding(received, every.reading), isNamed(received))
}

export function compareLists(walk: Walk, pair: Pair, received: Listed, expected: Listed): void {
  const [a, b] = [received.value, expected.value]
  const held = pair.context.around(expected).holding(received, expected)
  // The order of a three.js Euler is a string, in numeric data too.
  const inner = isEuler(received) || isEuler(expected) ? held.with({ numeric: false }) : held
  const unordered = pair.context.state.here?.unordered
  // Rows that are to be paired may differ in number.
  const axes = (tensor: Tensor): readonly number[] => tensor.shape.slice(unordered ? 1 : 0)

  if (a instanceof Tensor && b instanceof Tensor && !sameShape(axes(a), axes(b))) {
    mismatch(walk, pair, 'length', { is: 'shape' }, [a.shape, b.shape])
  } else if (unordered) walk.descend(pair, (place) => pairItems(walk, a, b, inner, place))
  else if (a.length !== b.length) mismatch(walk, pair, 'length', undefined, [a.length, b.length])
  else compareItems(walk, pair, a, b, inner, isNamed(received) || isNamed(expected))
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
  const item = (list: List | Every, i: number): unknown => (list instanceof Every ? list : itemAt(list, i))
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
