// Some iterables are used up by reading, yet one comparison may need their items many times: for a peak, for the other
// sign, for each candidate of a pairing, for the message. So each is read once, and copies of its items are kept.

import { checkItems, MAX_KEPT_ITEMS } from '../base'
import type { Adapter } from '../options'
import type { Reader } from './copy'
import { ItemCopier, Nodes } from './item-copier'
import { guarded, ReadError } from './reading'

/** So many items may be read from the first iterator, kept or not. */
const STREAMED = 500_000
const USED_UP = 'it is used up by reading, and its items cannot be kept. Spread it into an array first'
const DONE = Symbol('done')

const iteratorOf = (source: Iterable<unknown>): Iterator<unknown> => source[Symbol.iterator]()

function nextOf(iterator: Iterator<unknown>): unknown {
  const { done, value } = iterator.next()
  return done ? DONE : value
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

  constructor(private readonly copier: ItemCopier) {
    this.iterator = guarded(iteratorOf, copier.source)
  }

  /** A copy of the first iterator's next item, or `DONE`. */
  private take(): unknown {
    if (this.failure) throw this.failure
    try {
      const item = guarded(nextOf, this.iterator)
      if (item === DONE) {
        this.length = this.taken
        return DONE
      }
      const copy = this.copier.copy(item, this.taken)
      if (this.taken++ === this.kept.length && this.cost < MAX_KEPT_ITEMS) {
        this.kept.push(copy)
        this.cost += this.copier.cost
      }
      return copy
    } catch (error) {
      this.failure = error
      throw error
    }
  }

  keepAll(): this {
    try {
      while (this.length === undefined && this.cost < MAX_KEPT_ITEMS) this.take()
    } catch (error) {
      // It is thrown again for whoever reads that far.
      if (!(error instanceof ReadError)) throw error
    }
    return this
  }

  /** Whether the first iterator stands at this item, and may still be asked for it. */
  private canTake(index: number): boolean {
    return index === this.taken && this.length === undefined && (index < STREAMED || this.cost < MAX_KEPT_ITEMS)
  }

  *read(): Generator<unknown, void> {
    for (let index = 0; index !== this.length; index++) {
      const isKept = index < this.kept.length
      if (!isKept && !this.canTake(index)) return yield* this.readAgain(index)
      const item = isKept ? this.kept[index] : this.take()
      if (item === DONE) return
      yield item
    }
  }

  /** Counting first refuses an endless iterable quickly, and shows up one that drains. */
  private *readAgain(from: number): Generator<unknown, void> {
    this.length ??= skip(this.iterator, Infinity, this.taken)
    const iterator = guarded(iteratorOf, this.copier.source)
    if (skip(iterator, from) < from) throw new ReadError(USED_UP)
    for (let count = from; count < this.length; count++) {
      const item = guarded(nextOf, iterator)
      if (item === DONE) throw new ReadError(USED_UP)
      yield this.copier.copy(item, count)
    }
  }
}

/** The iterables that one comparison has read. */
export class Iterables {
  /** What any part of the comparison asks for, which a copy must be ready to serve. */
  adapters: readonly Adapter[] | undefined = undefined
  strict = false
  // Made at first use, since most comparisons meet no iterable.
  private items: WeakMap<object, Items> | undefined = undefined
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

  open(source: Iterable<unknown>, around: readonly object[] = []): Items {
    return new Items(new ItemCopier(source, this, around))
  }

  itemsOf(source: Iterable<unknown>): Generator<unknown, void> {
    const items = this.known.get(source) ?? this.open(source)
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
