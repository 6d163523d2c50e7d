// Some iterables are used up by reading, yet one comparison may need their items many times: for a peak, for the other
// sign, for each candidate of a pairing, for the message. So each is read once, and its items are kept.

import { checkItems, MAX_KEPT_ITEMS } from '../base'
import { guarded, ReadError, readError } from './reading'

// An object takes about ten times the memory of a number.
const OBJECT_COST = 10
const USED_UP = 'it is used up by reading, and its items cannot be kept. Spread it into an array first'

const open = (source: Iterable<unknown>): Iterator<unknown> => guarded(() => source[Symbol.iterator]())

function nextOf(iterator: Iterator<unknown>): { done?: boolean; value: unknown } {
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
  private readonly objects = new Set<unknown>()
  private cost = 0
  private done = false
  private failure: unknown = undefined
  /** It has yielded one object twice, and may have changed it in between. */
  private reuses = false
  private length: number | undefined = undefined

  constructor(private readonly source: Iterable<unknown>) {
    this.iterator = open(source)
  }

  private keepNext(): boolean {
    if (this.failure) throw this.failure
    if (this.done || this.length !== undefined || this.cost >= MAX_KEPT_ITEMS) return false
    let item: unknown
    try {
      const step = this.iterator.next()
      this.done = step.done === true
      item = step.value
    } catch (error) {
      this.failure = readError(error)
      throw this.failure
    }
    if (this.done) return false
    this.kept.push(item)
    this.cost += typeof item === 'number' ? 1 : OBJECT_COST
    if (typeof item === 'object' && item !== null) this.reuses ||= this.objects.size === this.objects.add(item).size
    return true
  }

  *read(): Generator<unknown, void> {
    let count = 0
    if (!this.reuses) {
      while (count < this.kept.length || this.keepNext()) yield this.kept[count++]
      if (this.done) return
    }
    // The rest must come from a new iterator. Counting first refuses an endless one quickly, and shows up one that drains.
    this.length ??= this.done ? this.kept.length : skip(this.iterator, Infinity, this.kept.length)
    const iterator = open(this.source)
    if (skip(iterator, count) < count) throw new ReadError(USED_UP)
    for (; count < this.length; count++) {
      const { done, value } = nextOf(iterator)
      if (done) throw new ReadError(USED_UP)
      yield value
    }
  }
}

/** The iterables that one comparison has read. */
export class Iterables {
  private known: Map<object, Items> | undefined = undefined

  itemsOf(source: Iterable<unknown>): Generator<unknown, void> {
    this.known ??= new Map()
    const items = this.known.get(source) ?? new Items(source)
    this.known.set(source, items)
    return items.read()
  }
}
