// Some iterables are used up by reading, yet one comparison may need their items many times: for a peak, for the other
// sign, for each candidate of a pairing, for the message. So each is read once, and its items are kept.

import { checkItems, MAX_KEPT_ITEMS } from '../base'
import { guarded, ReadError } from './reading'

// Once many objects from one place survive, V8 allocates the rest for long life, which makes an endless stream crawl.
const OBJECT_COST = 100
/** So many items may be read from the first iterator, kept or not. */
const STREAMED = 500_000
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
  private readonly objects = new Set<unknown>()
  private cost = 0
  /** How many items the first iterator has given. */
  private taken = 0
  private length: number | undefined = undefined
  private failure: unknown = undefined
  /** It has yielded one object twice, and may have changed it in between. */
  private reuses = false

  constructor(private readonly source: Iterable<unknown>) {
    this.iterator = open(source)
  }

  private take(): Step {
    if (this.failure) throw this.failure
    try {
      const step = nextOf(this.iterator)
      if (step.done) this.length = this.taken
      else if (this.taken++ === this.kept.length && this.cost < MAX_KEPT_ITEMS) this.keep(step.value)
      return step
    } catch (error) {
      this.failure = error
      throw error
    }
  }

  private keep(item: unknown): void {
    this.kept.push(item)
    const isObject = typeof item === 'object' && item !== null
    this.cost += isObject ? OBJECT_COST : 1
    if (isObject) this.reuses ||= this.objects.size === this.objects.add(item).size
  }

  *read(): Generator<unknown, void> {
    const replays = !this.reuses
    let count = 0
    for (; count !== this.length; count++) {
      if (replays && count < this.kept.length) yield this.kept[count]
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
