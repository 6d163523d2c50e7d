// The two values as the user gave them, for what the flat view cannot hold: other lengths, shapes and strings.

import type { Step } from '../base'
import { agree, type Comparison } from '../compare'
import { type Context, withoutMarkers } from '../context'
import { type Pair, Path, pathText } from '../findings'
import { matches } from '../tolerance'
import { fieldOf, isList, itemAt, type List, ownKeys, type Reading, read, shapeOf, Tensor } from '../values'

const MAX_STEPS = 24
const MAX_RANK = 6

function childOf(reading: Reading, step: Step): unknown {
  if (isList(reading) && typeof step === 'number') return itemAt(reading.value, step)
  if (reading.kind === 'map' && typeof step === 'object' && 'key' in step) return reading.value.get(step.key)
  return reading.kind === 'record' && typeof step !== 'object' ? fieldOf(reading.value, step) : undefined
}

/** What both sides hold at one path. */
export class PairNode {
  readonly pair: Pair
  readonly received: Reading
  readonly expected: Reading
  /** The context that the children descend from. */
  readonly inner: Context

  constructor(
    pair: Pair,
    readonly path?: Path,
  ) {
    const [expected, context] = withoutMarkers(pair.expected, pair.context)
    this.pair = { received: pair.received, expected, context }
    this.received = read(pair.received, context.settings.adapters)
    this.expected = read(expected, context.settings.adapters)
    this.inner = context.inside(this.received, this.expected)
  }

  /** NaN unless both are lists of one length. */
  get length(): number {
    const { received: a, expected: b } = this
    return isList(a) && isList(b) && a.value.length === b.value.length ? b.value.length : NaN
  }

  get keys(): (string | symbol)[] {
    return this.expected.kind === 'record' ? ownKeys(this.expected.value) : []
  }

  /** An option decides what faces what, so the children cannot be compared one by one. */
  get isRearranged(): boolean {
    const { unordered, cyclic, flat, upToSign } = this.pair.context.nodeOptions ?? {}
    return Boolean(unordered || cyclic || flat || upToSign)
  }

  child(step: Step): PairNode {
    const [received, expected] = [childOf(this.received, step), childOf(this.expected, step)]
    return new PairNode({ received, expected, context: this.inner.child(step) }, new Path(this.path, step))
  }
}

/** From the root down to a path. */
export function nodesOnTheWay(comparison: Comparison, path: Path | undefined): PairNode[] {
  const { sides, context } = comparison
  if (!sides || (path && path.depth > MAX_STEPS)) return []
  if (!path) return [new PairNode({ ...sides, context })]
  const above = nodesOnTheWay(comparison, path.parent)
  return [...above, above[above.length - 1].child(path.step)]
}

/** Two lists whose items can be compared in any pairs. */
export class Lists {
  constructor(
    readonly node: PairNode,
    readonly received: List,
    readonly expected: List,
    readonly path = pathText(node.path),
  ) {}

  same(receivedIndex: number, expectedIndex: number): boolean {
    const [received, expected] = [itemAt(this.received, receivedIndex), itemAt(this.expected, expectedIndex)]
    return this.agree(received, expected, this.node.inner.child(expectedIndex))
  }

  agree(received: unknown, expected: unknown, context = this.node.inner): boolean {
    const { rule, onlyBounds } = context
    const arePlain = typeof received === 'number' && typeof expected === 'number' && onlyBounds && !rule.usesPeak
    return arePlain ? matches(received, expected, rule, 0) : agree(received, expected, context)
  }

  listOf(value: unknown): List | undefined {
    const reading = read(value, this.node.inner.settings.adapters)
    return isList(reading) ? reading.value : undefined
  }

  /** Of received and of expected. */
  get shapes(): [readonly number[], readonly number[]] {
    return [this.shapeOf(this.received), this.shapeOf(this.expected)]
  }

  /** The extents of a side, as far down as its first and last items agree on them. */
  private shapeOf(list: List, rank = 1): readonly number[] {
    if (list instanceof Tensor || list.length === 0 || rank === MAX_RANK) return shapeOf(list)
    const [first, last] = [0, list.length - 1].map((i) => this.listOf(itemAt(list, i)))
    return first && first.length === last?.length ? [list.length, ...this.shapeOf(first, rank + 1)] : [list.length]
  }
}

export const shapeText = (shape: readonly number[]): string => `(${shape.join(', ')})`

export function listsAt(node: PairNode): Lists | undefined {
  const { received, expected } = node
  return isList(received) && isList(expected) ? new Lists(node, received.value, expected.value) : undefined
}

/** The pairs of lists on the way to a path and at it, outermost first. */
export const listsAround = (comparison: Comparison, path: Path | undefined): Lists[] =>
  nodesOnTheWay(comparison, path).flatMap((node) => listsAt(node) ?? [])
