// Two lists as the user gave them, whose items can be compared in any pairs.
import { agree, type Comparison } from '../../compare'
import { type Path, pathText } from '../../findings'
import { matches } from '../../tolerance'
import { isList, itemAt, type List, read, shapeOf, Tensor } from '../../values'
import { type Node, nodesOnTheWay } from './nodes'

const MAX_RANK = 6

export class Lists {
  readonly path: string

  constructor(
    readonly node: Node,
    readonly received: List,
    readonly expected: List,
  ) {
    this.path = pathText(node.path)
  }

  same(receivedIndex: number, expectedIndex: number): boolean {
    const [received, expected] = [itemAt(this.received, receivedIndex), itemAt(this.expected, expectedIndex)]
    return this.agree(received, expected, this.node.inner.child(expectedIndex))
  }

  agree(received: unknown, expected: unknown, context = this.node.inner): boolean {
    const plain =
      typeof received === 'number' && typeof expected === 'number' && context.onlyBounds && !context.rule.usesPeak
    return plain ? matches(received, expected, context.rule, 0) : agree(received, expected, context)
  }

  listOf(value: unknown): List | undefined {
    const reading = read(value, this.node.inner.settings.adapters)
    return isList(reading) ? reading.value : undefined
  }

  /** The extents of a side, as far down as its first and last items agree on them. */
  shapeOf(list: List, rank = 1): readonly number[] {
    if (list instanceof Tensor || list.length === 0 || rank === MAX_RANK) return shapeOf(list)
    const [first, last] = [0, list.length - 1].map((i) => this.listOf(itemAt(list, i)))
    return first && first.length === last?.length ? [list.length, ...this.shapeOf(first, rank + 1)] : [list.length]
  }
}

export function listsAt(node: Node): Lists | undefined {
  const { received, expected } = node
  return isList(received) && isList(expected) ? new Lists(node, received.value, expected.value) : undefined
}

/** The pairs of lists on the way to a path and at it, outermost first. */
export const listsAround = (comparison: Comparison, path: Path | undefined): Lists[] =>
  nodesOnTheWay(comparison, path).flatMap((node) => listsAt(node) ?? [])
