// Lists as the user gave them, for the mismatches that the flat view cannot hold: other lengths, shapes and strings.
import { agree, type Comparison, walk } from '../../compare'
import { type Pair, type Path, pathText } from '../../findings'
import { type Context, markerOf, optionsOf } from '../../options'
import { matches } from '../../tolerance'
import { fieldOf, isList, itemAt, type List, type Listed, read, type Step, shapeOf, Tensor } from '../../values'

const MAX_DEPTH = 24
const MAX_RANK = 6

export class Lists {
  readonly received: List
  readonly expected: List
  /** The context of the items, in the containers' format. */
  readonly inner: Context

  constructor(
    readonly path: string,
    private readonly pair: Pair,
    a: Listed,
    b: Listed,
  ) {
    this.received = a.value
    this.expected = b.value
    this.inner = pair.context.inside(a, b)
  }

  /** How many of the comparison's mismatches lie in these lists. */
  get failures(): number {
    return walk(this.pair.received, this.pair.expected, this.pair.context).failed
  }

  same(receivedIndex: number, expectedIndex: number): boolean {
    return this.agree(
      itemAt(this.received, receivedIndex),
      itemAt(this.expected, expectedIndex),
      this.inner.child(expectedIndex),
    )
  }

  agree(received: unknown, expected: unknown, context = this.inner): boolean {
    const plain =
      typeof received === 'number' && typeof expected === 'number' && context.plain && !context.rule.usesPeak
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

export function listsAt({ received, expected, context }: Pair, path: Path | undefined): Lists | undefined {
  const [a, b] = [received, expected].map((side) => read(side, context.settings.adapters))
  return isList(a) && isList(b) ? new Lists(pathText(path), { received, expected, context }, a, b) : undefined
}

function unwrapped({ received, expected, context }: Pair): Pair {
  const marker = markerOf(expected)
  if (!marker) return { received, expected, context }
  return unwrapped({ received, expected: marker.expected, context: context.enter(optionsOf(marker)) })
}

function childOf(value: unknown, step: Step, { settings }: Context): unknown {
  const reading = read(value, settings.adapters)
  if (isList(reading) && typeof step === 'number') return itemAt(reading.value, step)
  if (reading.kind === 'map' && typeof step === 'object' && 'key' in step) return reading.value.get(step.key)
  return reading.kind === 'record' && typeof step !== 'object' ? fieldOf(reading.value, step) : undefined
}

/** The pairs of lists on the way to a path and at it, outermost first. */
export function listsAround({ sides, context }: Comparison, path: Path | undefined): Lists[] {
  const links: Path[] = []
  for (let link = path; link && links.length <= MAX_DEPTH; link = link.parent) links.unshift(link)
  if (!sides || links.length > MAX_DEPTH) return []
  let pair = unwrapped({ ...sides, context })
  const found = [listsAt(pair, undefined)]
  for (const link of links) {
    const [received, expected] = [pair.received, pair.expected].map((side) => childOf(side, link.step, pair.context))
    pair = unwrapped({ received, expected, context: pair.context.child(link.step) })
    found.push(listsAt(pair, link))
  }
  return found.filter((lists) => lists !== undefined)
}
