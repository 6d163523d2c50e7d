// Two lists as the user gave them, whose items can be compared in any pairs.
import { agree, type Comparison, walk } from '../../compare'
import { type Pair, type Path, pathText } from '../../findings'
import type { Context } from '../../options'
import { matches } from '../../tolerance'
import { isList, itemAt, type List, read, shapeOf, Tensor } from '../../values'
import { type Node, nodesOnTheWay } from './nodes'

const MAX_RANK = 6

export class Lists {
  constructor(
    readonly path: string,
    private readonly pair: Pair,
    readonly received: List,
    readonly expected: List,
    /** The context of the items, in the containers' format. */
    readonly inner: Context,
  ) {}

  /** How many of the comparison's mismatches lie in these lists. */
  get failures(): number {
    return walk(this.pair.received, this.pair.expected, this.pair.context).failed
  }

  same(receivedIndex: number, expectedIndex: number): boolean {
    const [received, expected] = [itemAt(this.received, receivedIndex), itemAt(this.expected, expectedIndex)]
    return this.agree(received, expected, this.inner.child(expectedIndex))
  }

  agree(received: unknown, expected: unknown, context = this.inner): boolean {
    const plain =
      typeof received === 'number' && typeof expected === 'number' && context.onlyBounds && !context.rule.usesPeak
    return plain ? matches(received, expected, context.rule, 0) : agree(received, expected, context)
  }

  /** Takes in the format of a row. */
  within(context: Context, row: unknown): Context {
    const reading = read(row, context.settings.adapters)
    return context.withElements(reading, { kind: 'atom', value: undefined })
  }

  listOf(value: unknown): List | undefined {
    const reading = read(value, this.inner.settings.adapters)
    return isList(reading) ? reading.value : undefined
  }

  /** The extents of a side, as far down as its first and last items agree on them. */
  shapeOf(list: List, rank = 1): readonly number[] {
    if (list instanceof Tensor || list.length === 0 || rank === MAX_RANK) return shapeOf(list)
    const [first, last] = [0, list.length - 1].map((i) => this.listOf(itemAt(list, i)))
    return first && first.length === last?.length ? [list.length, ...this.shapeOf(first, rank + 1)] : [list.length]
  }
}

export function listsAt({ pair, path, received, expected, inner }: Node): Lists | undefined {
  return isList(received) && isList(expected)
    ? new Lists(pathText(path), pair, received.value, expected.value, inner)
    : undefined
}

/** The pairs of lists on the way to a path and at it, outermost first. */
export const listsAround = (comparison: Comparison, path: Path | undefined): Lists[] =>
  nodesOnTheWay(comparison, path).flatMap((node) => listsAt(node) ?? [])
