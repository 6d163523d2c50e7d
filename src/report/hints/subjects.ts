// The pairs of lists around the first mismatch, which the hints on layout rearrange.

import type { Comparison } from '../../compare/comparison'
import type { Pair, Place } from '../../compare/findings/place'
import { Miss } from '../../compare/findings/site'
import type { Context } from '../../compare/options/context'
import { DTYPES, type Dtype } from '../../compare/values/dtype'
import { read } from '../../compare/values/read'
import { isList, type Listed } from '../../compare/values/reading'
import { itemAt, type List, shapeOf, Tensor } from '../../compare/values/tensor'
import { agree, walk } from '../../compare/walk/walk'
import { placeText } from '../style'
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
    private readonly place: Place | undefined,
    /** The item that holds the first mismatch. */
    readonly index: number,
    [a, b]: readonly [Listed, Listed],
  ) {
    // The stand-ins that are tried are of our own class.
    this.context = pair.context.with({ settings: { ...pair.context.state.settings, strictTypes: false } })
    this.received = a.value
    this.expected = b.value
    this.dtype = a.dtype
    this.inner = this.context.around(b).holding(a, b)
  }

  get name(): string {
    return this.place ? `at ${placeText(this.place, 40)}, received` : 'received'
  }

  listOf(value: unknown): List | undefined {
    const reading = read(value, this.context.state.settings.adapters)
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
        agree(this.pair.received, this.pair.expected, this.context.withHere({ unordered: true }), mayWaste) &&
        this.holdsEveryMismatch()
      )
    } catch {
      return false
    }
  }

  holdsEveryMismatch(): boolean {
    const { received, expected, context } = this.pair
    return !this.place || walk(received, expected, context).failed === this.comparison.findings.failed
  }
}

/** Outermost first. Of a deep nest, only the two ends are tried. */
export function subjectsOf(comparison: Comparison): Subject[] {
  const { findings } = comparison
  const first = findings.kept[0]
  if (!first || findings.undecided > 0 || (findings.failed === findings.missed && !isTelling(findings))) return []
  const found: [Pair, Place | undefined, number][] = []
  if (!(first instanceof Miss) && first.lists) found.push([first.lists, first.place, 0])
  for (let place = first.place; place; place = place.parent) {
    if (place.lists) found.push([place.lists, place.parent, place.step as number])
  }
  const ends = found.length > 4 ? [...found.slice(0, 2), ...found.slice(-2)] : found
  return ends.reverse().flatMap(([pair, place, index]) => {
    const [a, b] = [pair.received, pair.expected].map((side) => read(side, pair.context.state.settings.adapters))
    const usable = isList(a) && isList(b) && a.value.length > 0 && b.value.length > 0
    return usable ? [new Subject(comparison, pair, place, index, [a, b])] : []
  })
}
