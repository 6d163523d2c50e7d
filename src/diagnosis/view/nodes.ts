// The two values as the user gave them, for what the flat view cannot hold: other lengths, shapes and strings.
import type { Comparison } from '../../compare'
import { type Pair, Path } from '../../findings'
import { type Context, markerOf, optionsOf } from '../../options'
import { fieldOf, isList, itemAt, ownKeys, type Reading, read, type Step } from '../../values'

const MAX_STEPS = 24

function unwrapped({ received, expected, context }: Pair): Pair {
  const marker = markerOf(expected)
  if (!marker) return { received, expected, context }
  return unwrapped({ received, expected: marker.expected, context: context.enter(optionsOf(marker)) })
}

function childOf(reading: Reading, step: Step): unknown {
  if (isList(reading) && typeof step === 'number') return itemAt(reading.value, step)
  if (reading.kind === 'map' && typeof step === 'object' && 'key' in step) return reading.value.get(step.key)
  return reading.kind === 'record' && typeof step !== 'object' ? fieldOf(reading.value, step) : undefined
}

/** What both sides hold at one path. */
export class Node {
  readonly pair: Pair
  readonly received: Reading
  readonly expected: Reading
  /** The context that the children descend from. */
  readonly inner: Context

  constructor(
    pair: Pair,
    readonly path?: Path,
  ) {
    this.pair = unwrapped(pair)
    const { received, expected, context } = this.pair
    this.received = read(received, context.settings.adapters)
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

  child(step: Step): Node {
    const [received, expected] = [childOf(this.received, step), childOf(this.expected, step)]
    return new Node({ received, expected, context: this.inner.child(step) }, new Path(this.path, step))
  }
}

/** From the root down to a path. */
export function nodesOnTheWay(comparison: Comparison, path: Path | undefined): Node[] {
  const { sides, context } = comparison
  if (!sides || (path && path.depth > MAX_STEPS)) return []
  if (!path) return [new Node({ ...sides, context })]
  const above = nodesOnTheWay(comparison, path.parent)
  return [...above, above[above.length - 1].child(path.step)]
}
