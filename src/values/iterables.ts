// Some iterables are used up by reading, yet one comparison may need their items many times: for a peak, for the other
// sign, for each candidate of a pairing, for the message. So each is read once, and copies of its items are kept.

import { checkItems, MAX_KEPT_ITEMS } from '../base'
import type { Adapter } from './adapter'
import { Copier, type Reader } from './copy'
import { Nodes } from './nodes'
import { guarded, ReadError } from './reading'
import { smallCopy } from './small-copy'

/** An object counts as at least this many of the items that are kept. */
const OBJECT_COST = 100
/** So many items may be read from the first iterator, kept or not. */
const STREAMED = 500_000
/** Items are nodes if so many new ones, each of so many objects, lead to one another, or if iterables nest so deep. */
const LINKED = { items: 4, objects: 64, depth: 4 }
const YIELDED_AGAIN =
  'it yields a node of a large linked structure again, which cannot be copied each time. ' +
  'Spread it into an array first, or yield only the values to compare'
const USED_UP = 'it is used up by reading, and its items cannot be kept. Spread it into an array first'

interface Step {
  readonly done?: boolean
  readonly value: unknown
}

const open = (source: Iterable<unknown>): Iterator<unknown> => guarded(() => source[Symbol.iterator]())

function nextOf(iterator: Iterator<unknown>): Step {
  return guarded(() => {
    const { done, value } = iterator.next()
    return { done, value }
  })
}

/** Reads up to `most` items without keeping them, and says how many there were. */
function skip(iterator: Iterator<unknown>, most: number, seen = 0): number {
  return guarded(() => {
    let count = seen
    while (count < most && !iterator.next().done) checkItems(++count)
    return count
  })
}

class Items {
  private readonly iterator: Iterator<unknown>
  private readonly kept: unknown[] = []
  cost = 0
  /** How many items the first iterator has given. */
  private taken = 0
  private length: number | undefined = undefined
  private failure: unknown = undefined
  /** The size of the latest copy. */
  private size = 0
  private previous: { item: object; holds: ReadonlyMap<unknown, unknown> } | undefined = undefined
  /** Where each item that is large or has links was first yielded. */
  private firstIndices: WeakMap<object, number> | undefined = undefined
  private links = 0

  /** `around` lists the iterables in whose items this one lies. It is read as part of copying those. */
  constructor(
    private readonly source: Iterable<unknown>,
    private readonly owner: Iterables,
    private readonly around: readonly object[] = [],
  ) {
    this.iterator = open(source)
  }

  private copy(item: unknown, index: number): unknown {
    this.size = 1
    if (typeof item !== 'object' || item === null) return item
    this.size = OBJECT_COST
    const { source, previous } = this
    const { read, adapters, strict, nodes } = this.owner
    const small = !previous && !adapters && !strict && smallCopy(item)
    if (small) return small
    if (this.around.length > 0 && item !== source && guarded(() => nodes.isLink(item))) {
      this.demandNew(item, index)
      return item
    }
    const nested = (iterable: Iterable<unknown>, clone: () => object): object | undefined =>
      this.copyNested(iterable, clone, copier)
    const copier = new Copier({ read, adapters, strict, source, nodes, nested })
    const copy = guarded(() => copier.copyItem(item))
    const holds = copier.copies
    if (copier.links > 0) this.demandNew(item, index)
    const isLinked = holds.size > LINKED.objects && (previous?.holds.has(item) || holds.has(previous?.item))
    if (isLinked && item !== previous?.item && this.isNew(item, index) && ++this.links >= LINKED.items)
      guarded(() => nodes.addKindOf(item))
    this.previous = { item, holds }
    this.size = Math.max(copier.size, OBJECT_COST)
    return copy
  }

  private copyNested(iterable: Iterable<unknown>, clone: () => object, copier: Copier): object | undefined {
    const { owner } = this
    const around = [...this.around, this.source]
    if (around.includes(iterable)) return undefined
    if (around.length > LINKED.depth) {
      owner.nodes.addKindOf(iterable)
      copier.links++
      return undefined
    }
    const items = new Items(iterable, owner, around).keepAll()
    const copy = Object.defineProperty(clone(), Symbol.iterator, { value: () => items.read() })
    owner.known.set(copy, items)
    copier.size += items.cost
    return copy
  }

  /** What was left uncopied may have changed since. */
  private demandNew(item: object, index: number): void {
    if (!this.isNew(item, index)) throw new ReadError(YIELDED_AGAIN)
  }

  private isNew(item: object, index: number): boolean {
    this.firstIndices ??= new WeakMap()
    if (!this.firstIndices.has(item)) this.firstIndices.set(item, index)
    return this.firstIndices.get(item) === index
  }

  private take(): Step {
    if (this.failure) throw this.failure
    try {
      const step = nextOf(this.iterator)
      if (step.done) {
        this.length = this.taken
        return step
      }
      const value = this.copy(step.value, this.taken)
      if (this.taken++ === this.kept.length && this.cost < MAX_KEPT_ITEMS) {
        this.kept.push(value)
        this.cost += this.size
      }
      return { value }
    } catch (error) {
      this.failure = error
      throw error
    }
  }

  private keepAll(): this {
    try {
      while (this.length === undefined && this.cost < MAX_KEPT_ITEMS) this.take()
    } catch (error) {
      // It is thrown again for whoever reads that far.
      if (!(error instanceof ReadError)) throw error
    }
    return this
  }

  *read(): Generator<unknown, void> {
    let count = 0
    for (; count !== this.length; count++) {
      if (count < this.kept.length) yield this.kept[count]
      else if (count < this.taken || this.length !== undefined || (count >= STREAMED && this.cost >= MAX_KEPT_ITEMS))
        break
      else {
        const { done, value } = this.take()
        if (done) return
        yield value
      }
    }
    if (count !== this.length) yield* this.readAgain(count)
  }

  /** Counting first refuses an endless iterable quickly, and shows up one that drains. */
  private *readAgain(from: number): Generator<unknown, void> {
    this.length ??= skip(this.iterator, Infinity, this.taken)
    const iterator = open(this.source)
    if (skip(iterator, from) < from) throw new ReadError(USED_UP)
    for (let count = from; count < this.length; count++) {
      const { done, value } = nextOf(iterator)
      if (done) throw new ReadError(USED_UP)
      yield this.copy(value, count)
    }
  }
}

/** The iterables that one comparison has read. */
export class Iterables {
  private items: WeakMap<object, Items> | undefined = undefined
  /** What any part of the comparison asks for, which a copy must be ready to serve. */
  adapters: readonly Adapter[] | undefined = undefined
  strict = false
  private linked: Nodes | undefined = undefined

  constructor(readonly read: Reader) {}

  get nodes(): Nodes {
    this.linked ??= new Nodes()
    return this.linked
  }

  get known(): WeakMap<object, Items> {
    this.items ??= new WeakMap()
    return this.items
  }

  prepareFor({ adapters, strictTypes }: { adapters?: readonly Adapter[] | undefined; strictTypes?: boolean }): void {
    if (adapters) this.adapters = [...new Set([...(this.adapters ?? []), ...adapters])]
    if (strictTypes) this.strict = true
  }

  itemsOf(source: Iterable<unknown>): Generator<unknown, void> {
    const items = this.known.get(source) ?? new Items(source, this)
    this.known.set(source, items)
    return items.read()
  }
}

/** For a collection that is read outside any comparison. */
export function copiesOf(source: Iterable<unknown>, read: Reader, adapters?: readonly Adapter[]): Iterable<unknown> {
  const iterables = new Iterables(read)
  iterables.prepareFor({ adapters, strictTypes: true })
  return iterables.itemsOf(source)
}
