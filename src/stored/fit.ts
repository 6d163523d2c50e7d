// JSON and tables do not say what type a value has. It takes the type of what it faces in received.

import type { Context } from '../context'
import type { Numeric } from '../float'
import {
  fieldOf,
  flatData,
  isList,
  isObject,
  isTypedArray,
  itemOrFirst,
  Known,
  type Reading,
  read,
  Tensor,
} from '../values'
import { fittingType, movesItems, numberSpelledBy, type PartKey, Pool } from './pool'
import { isoInstant } from './syntax/instant'

/** How a format spells the values that are not containers. */
export interface Spelling<Leaf> {
  /** Undefined if the leaf is no number. */
  numeric(leaf: Leaf, like: Numeric): Numeric | undefined
  text(leaf: Leaf, like: string): unknown
  /** Opposite anything else. */
  other(leaf: Leaf, like: unknown): unknown
}

function meaning<Leaf>(leaf: Leaf, received: Reading, spelling: Spelling<Leaf>): unknown {
  const like = numberSpelledBy(received)
  if (like !== undefined) return spelling.numeric(leaf, like)
  if (received.kind === 'atom' && typeof received.value === 'string') return spelling.text(leaf, received.value)
  const instant = received.kind === 'date' && typeof leaf === 'string' ? isoInstant(leaf) : undefined
  return instant ?? spelling.other(leaf, received.value)
}

/** Only a leaf that could match in two ways is left open until it is compared: pairing cannot look it up. */
function meaningAmong<Leaf>(leaf: Leaf, pool: Pool, context: Context, spelling: Spelling<Leaf>): unknown {
  const samples = pool.samples(context)
  if (samples.length === 1) return meaning(leaf, samples[0], spelling)
  const meanings = new Map(samples.map((sample) => [fittingType(sample), meaning(leaf, sample, spelling)]))
  const likely = new Set([...meanings.values()].filter((value) => value !== undefined && pool.mayMatch(value, context)))
  if (likely.size === 1) return [...likely][0]
  const plain = read(spelling.other(leaf, undefined))
  const facing = (other: Reading): Reading => {
    const value = meanings.get(fittingType(other))
    return value === undefined ? plain : read(value)
  }
  return new Known({ ...plain, facing })
}

/** What received has opposite a container of the file. */
export class Opposite {
  private readonly reading: Reading
  /** Received's own items or fields, if each faces the one of the same key and none is ignored. */
  readonly inPlace: object | undefined = undefined

  constructor(
    private readonly received: unknown,
    private readonly context: Context,
    private readonly pool?: Pool,
  ) {
    const reading = read(received, context.settings.adapters)
    this.reading = reading
    if (!isList(reading) || !(movesItems(context) || reading.value instanceof Tensor)) {
      if (context.uniform && (isList(reading) || reading.kind === 'record')) this.inPlace = reading.value
      return
    }
    const data = reading.dtype?.width === 1 ? flatData(reading.value) : undefined
    if (isTypedArray(data)) {
      // All its numbers are of one type, so one stands for them.
      this.received = data.includes(NaN as never) ? NaN : data[0]
      this.reading = read(this.received)
    } else if (movesItems(context)) this.pool = new Pool([received])
  }

  private partAt(key: PartKey): unknown {
    const { received, reading } = this
    if (typeof key === 'number' && isList(reading)) return itemOrFirst(reading.value, key)
    if (reading.kind === 'record') return fieldOf(reading.value, key)
    // A vector has its `x`, and a single number faces all that is below it.
    return isObject(received) && typeof key === 'string' ? fieldOf(received, key) : received
  }

  at(key: PartKey): Opposite {
    const context = this.context.child(key)
    if (context === this.context && typeof this.received === 'number') return this
    if (context.ignored) return new Opposite(undefined, context)
    if (this.pool) return new Opposite(undefined, context, this.pool.at(key, this.context))
    return new Opposite(this.partAt(key), context)
  }

  /** What the leaf under this key means. Undefined if it faces a number, and is none. */
  fit<Leaf>(key: PartKey, leaf: Leaf, spelling: Spelling<Leaf>): unknown {
    const plain = this.inPlace ? fieldOf(this.inPlace, key) : this.context.uniform && this.received
    if (typeof plain === 'number') return spelling.numeric(leaf, plain)
    const context = this.context.child(key)
    const pool = context.ignored ? undefined : this.pool?.at(key, this.context)
    if (pool) return meaningAmong(leaf, pool, context, spelling)
    const part = context.ignored ? undefined : this.partAt(key)
    return meaning(leaf, read(part, context.settings.adapters), spelling)
  }
}
