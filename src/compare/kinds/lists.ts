// Arrays, typed arrays and tensors, any against any other.

import { Component, checkItems } from '../../base'
import type { Context } from '../../context'
import { type Pair, Path } from '../../findings'
import { Broadcast, itemAt, type List, type Listed, namesOfItems, sameShape, sizeOfShape, Tensor } from '../../values'
import { compareRings } from '../cyclic/rings'
import { pairMembers } from '../members/members'
import { compareFlat } from '../numbers/flat-lists'
import { countNumbers } from '../numbers/numbers'
import type { WalkTask } from '../walk/frame'
import { isHollow } from '../walk/survey'
import type { Walk } from '../walk/walk'
import { otherLength } from './admit'

type Names = readonly string[] | undefined

export const stepAt = (index: number, names: Names): Component | number =>
  names?.[index] ? new Component(names[index], index) : index

function compareItems(walk: Walk, pair: Pair, a: List, b: List | Broadcast, outer: Context, names: Names): void {
  if (Array.isArray(a) || Array.isArray(b)) checkItems(a.length)
  if (!names && compareFlat(walk, pair, a, b, outer)) return
  walk.descend(pair, function* (base) {
    // The rows of a tensor are our own making, so their class says nothing.
    const inner = outer.settings.strictTypes ? outer.withSettings({ strictTypes: false }) : outer
    const item = (list: List | Broadcast, i: number): unknown => (list instanceof Broadcast ? list : itemAt(list, i))
    let stored: number[] | undefined
    if (a instanceof Tensor && a.nonZeroIndices && b instanceof Tensor && b.nonZeroIndices) {
      stored = [...new Set([...a.nonZeroIndices, ...b.nonZeroIndices])].sort((i, j) => i - j)
      countNumbers(walk.findings, (a.length - stored.length) * sizeOfShape(a.shape.slice(1)), inner)
    } else
      checkItems(a instanceof Tensor && a.nonZeroIndices && b instanceof Broadcast ? sizeOfShape(a.shape) : a.length)
    for (let n = 0; n < (stored ?? a).length && !walk.findings.shouldStop; n++) {
      const i = stored ? stored[n] : n
      const context = inner.child(stepAt(i, names))
      yield { received: item(a, i), expected: item(b, i), context, path: new Path(base, i) }
    }
  })
}

export function compareListWithBroadcast(walk: Walk, pair: Pair, received: Listed, broadcast: Broadcast): void {
  const inner = pair.context.withElements(received, broadcast.reading)
  if (!isHollow(received)) compareItems(walk, pair, received.value, broadcast, inner, namesOfItems(received))
}

export function compareLists(walk: Walk, pair: Pair, received: Listed, expected: Listed): void {
  const [a, b] = [received.value, expected.value]
  const inner = pair.context.inside(received, expected)
  // Rows with no numbers are alike in any order.
  const hollow = [received, expected].filter((side) => isHollow(side) && side.value.length > 0).length
  const unordered = pair.context.nodeOptions?.unordered && hollow === 0
  // Rows that are to be paired may differ in number.
  const axes = (tensor: Tensor): readonly number[] => tensor.shape.slice(unordered ? 1 : 0)

  if (a instanceof Tensor && b instanceof Tensor && !sameShape(axes(a), axes(b))) {
    otherLength(walk, pair, [a.shape, b.shape], { is: 'shape' })
  } else if (unordered) walk.descend(pair, (path) => pairItems(walk, a, b, inner, path))
  else if (a.length !== b.length) otherLength(walk, pair, [a.length, b.length])
  else if (hollow === 2) return
  else if (pair.context.nodeOptions?.cyclic) walk.descend(pair, (path) => compareRings(walk, a, b, inner, path))
  else compareItems(walk, pair, a, b, inner, namesOfItems(received) ?? namesOfItems(expected))
}

function pairItems(walk: Walk, a: List, b: List, inner: Context, path: Path | undefined): WalkTask {
  const items = (list: List): unknown[] => {
    checkItems(list.length)
    return Array.from({ length: list.length }, (_, i) => itemAt(list, i))
  }
  const paired = inner.with({ paired: true })
  return pairMembers(walk, [{ received: items(a), expected: items(b), contextOf: (i) => paired.child(i) }], path)
}
