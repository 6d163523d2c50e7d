// The pairs of lists around the first mismatch, which the hints on layout rearrange.

import { agree, type Comparison, walk } from '../compare'
import { Miss, type Pair, type Path, pathLabel } from '../findings'
import type { Context } from '../options'
import { DTYPES, type Dtype, isList, itemAt, type List, type Listed, read, shapeOf, Tensor } from '../values'
import { isTelling } from './hint'

export class Subject {
  readonly context: Context
  readonly received: List
  readonly expected: List
  private readonly dtype: Dtype | undefined
  /** The context of single items, in the containers' format. */
  readonly inner: Context

  constructor(
    private readonly comparison: Comparison,
    private readonly pair: Pair,
    private readonly path: Path | undefined,
    /** The item that holds the first mismatch. */
    readonly index: number,
    [a, b]: readonly [Listed, Listed],
  ) {
    // The stand-ins that are tried are of our own class.
    this.context = pair.context.with({ settings: { ...pair.context.settings, strictTypes: false } })
    this.received = a.value
    this.expected = b.value
    this.dtype = a.dtype
    this.inner = this.context.around(b).withElements(a, b)
  }

  get name(): string {
    return this.path ? `at ${pathLabel(this.path, 40)}, received` : 'received'
  }

  listOf(value: unknown): List | undefined {
    const reading = read(value, this.context.settings.adapters)
    return isList(reading) ? reading.value : undefined
  }

  /** Received's dtype, or that of its rows. */
  get elements(): Dtype {
    return this.dtype ?? read(itemAt(this.received, 0)).dtype ?? DTYPES.any
  }

  itemsAgree(receivedIndex: number, expectedIndex: number): boolean {
    return agree(
      itemAt(this.received, receivedIndex),
      itemAt(this.expected, expectedIndex),
      this.inner.child(expectedIndex),
    )
  }

  /** Whether the whole comparison passes with these items in place of received's. They are made only as needed. */
  passesWith(item: (index: number) => unknown, dtype = this.dtype ?? DTYPES.any): boolean {
    const standIn = new Tensor(shapeOf(this.expected), dtype, item)
    return agree(standIn, this.pair.expected, this.context) && this.holdsEveryMismatch()
  }

  passesUnordered(): boolean {
    // A true reordering pairs up with few wrong tries, and a hint is not worth a long search.
    const mayWaste = 50_000 + 10 * this.expected.length
    try {
      return (
        agree(this.pair.received, this.pair.expected, this.context.withNodeOptions({ unordered: true }), mayWaste) &&
        this.holdsEveryMismatch()
      )
    } catch {
      return false
    }
  }

  holdsEveryMismatch(): boolean {
    const { received, expected, context } = this.pair
    return !this.path || walk(received, expected, context).failed === this.comparison.findings.failed
  }
}

/** Outermost first. Of a deep nest, only the two ends are tried. */
export function subjectsOf(comparison: Comparison): Subject[] {
  const { findings } = comparison
  const first = findings.kept[0]
  if (!first || findings.undecided > 0 || (findings.failed === findings.missed && !isTelling(findings))) return []
  const found: [Pair, Path | undefined, number][] = []
  if (!(first instanceof Miss) && first.lists) found.push([first.lists, first.path, 0])
  for (let path = first.path; path; path = path.parent) {
    if (path.lists) found.push([path.lists, path.parent, path.step as number])
  }
  const ends = found.length > 4 ? [...found.slice(0, 2), ...found.slice(-2)] : found
  return ends.reverse().flatMap(([pair, path, index]) => {
    const [a, b] = [pair.received, pair.expected].map((side) => read(side, pair.context.settings.adapters))
    const usable = isList(a) && isList(b) && a.value.length > 0 && b.value.length > 0
    return usable ? [new Subject(comparison, pair, path, index, [a, b])] : []
  })
}
