// A deep copy of an item that an iterable yields, since it may fill the same buffer or record again for the next one.
import { checkDepth, checkItems } from '../base'
import type { Adapter } from './adapter'
import { isTypedArray } from './dtype'
import { read } from './read'
import { type Fields, failedRead, fieldOf, Known, ownKeys, type Reading, setField } from './reading'
import { type List, Tensor } from './tensor'

/** Stands in for an object that cannot be cloned, such as a library's, as it read when it was yielded. */
export class Copy extends Known {
  constructor(
    reading: Reading,
    readonly original: object,
    /** The user's adapter that gave the reading. */
    readonly adapter: Adapter | undefined,
  ) {
    super(reading)
  }
}

export const originalOf = (value: unknown): unknown => (value instanceof Copy ? value.original : value)

export interface CopyOptions {
  readonly adapters: readonly Adapter[] | undefined
  /** Arrays keep their holes and named keys, which are slow to find. */
  readonly strict: boolean
  /** The iterable that yields the item. */
  readonly source: object
  /** Reads an iterable inside the item, and gives its clone those items. Without it, such an iterable stays itself. */
  readonly nested: ((iterable: Iterable<unknown>, clone: object) => void) | undefined
}

/** Objects are made empty and filled later, so that nothing recurses and cycles end. */
export class Copier {
  readonly copies = new Map<unknown, unknown>()
  /** Roughly the memory taken, in units of 64 bytes. */
  size = 0
  private pending: (() => void)[] = []
  private insideIterable = false

  constructor(private readonly options: CopyOptions) {}

  copyItem(item: object): unknown {
    // A cursor yields itself, and then its fields are the item.
    const copy = item === this.options.source ? this.asRecord(item) : this.copy(item)
    for (let depth = 1; this.pending.length > 0; depth++) {
      checkDepth(depth)
      const level = this.pending
      this.pending = []
      for (const fill of level) fill()
    }
    return copy
  }

  private asRecord(item: object): Copy {
    const value = this.withFields({}, item, true)
    return new Copy({ kind: 'record', value }, item, undefined)
  }

  private later<Clone>(clone: Clone, fill: () => void, inside = this.insideIterable): Clone {
    this.pending.push(() => {
      this.insideIterable = inside
      fill()
    })
    return clone
  }

  private copy(value: unknown): unknown {
    this.size += 0.5
    if (typeof value !== 'object' || value === null) return value
    let copy = this.copies.get(value)
    if (copy) return copy
    try {
      copy = this.copyObject(value)
    } catch (error) {
      copy = failedRead(error)
    }
    this.copies.set(value, copy)
    this.size += 4
    return copy
  }

  private copyObject(value: object): unknown {
    const { adapters, source, nested } = this.options
    const reading = read(value, adapters)
    if (reading.kind === 'unreadable' || isMatcher(value)) return value
    if (reading.kind === 'iterable' && (!nested || this.insideIterable || reading.value === source)) return value
    const contents = this.contentsOf(reading)
    const adapter = adapters?.find((candidate) => candidate.test(value))
    if (reading.value === value && !adapter && !('privateClassName' in reading && reading.privateClassName))
      return contents
    // Read again, so that nothing in it leads back to the live data.
    const tensor = reading.tensor && contents instanceof Tensor ? read(contents) : undefined
    return new Copy({ ...reading, ...tensor, value: contents, dtype: reading.dtype } as Reading, value, adapter)
  }

  private contentsOf(reading: Reading): unknown {
    switch (reading.kind) {
      case 'list':
      case 'tuple':
      case 'bytes':
        return this.list(reading.value)
      case 'record':
      case 'error':
        return this.withFields(emptyLike(reading.value), reading.value)
      case 'iterable': {
        const clone = this.withFields(emptyLike(reading.value), reading.value, true)
        this.options.nested?.(reading.value, clone)
        return clone
      }
      case 'set': {
        const set = new Set()
        return this.later(set, () => {
          for (const member of reading.value) set.add(this.copy(member))
        })
      }
      case 'map': {
        const map = new Map()
        return this.later(map, () => {
          for (const [key, value] of reading.value) map.set(this.copy(key), this.copy(value))
        })
      }
      default:
        return reading.value
    }
  }

  private list(list: List): List {
    if (list instanceof Tensor) {
      // A sparse matrix, whose rows may be too many to visit, is left as it is.
      if (list.nonZeroIndices) return list
      if (typeof list.source !== 'function') return new Tensor(list.shape, list.dtype, this.list(list.source) as never)
      checkItems(list.length)
      const rows = Array.from({ length: list.length }, (_, i) => this.copy(list.at(i)))
      return new Tensor(list.shape, list.dtype, (i) => rows[i])
    }
    if (!isTypedArray(list)) {
      const { length } = list
      checkItems(length)
      const items = Object.setPrototypeOf(new Array(length), Object.getPrototypeOf(list))
      if (this.options.strict) return this.withFields(items, list)
      return this.later(items, () => {
        for (let i = 0; i < length; i++) items[i] = this.copy(fieldOf(list, i))
      })
    }
    this.size += (list as Uint8Array).byteLength / 64
    // A Buffer's own `slice` gives a view.
    const data = Uint8Array.prototype.slice.call(list)
    return this.options.strict ? this.withFields(data, list) : data
  }

  private withFields<Clone extends object>(clone: Clone, from: object, inside?: boolean): Clone {
    const keys = ownKeys(from)
    return this.later(
      clone,
      () => {
        // Assigning would run an inherited setter.
        for (const key of keys) {
          const value = this.copy(fieldOf(from, key))
          if (key in clone && !isTypedArray(clone)) Object.defineProperty(clone, key, { value, enumerable: true })
          else setField(clone, key, value)
        }
      },
      inside,
    )
  }
}

/** A host's matcher is kept whole. Our `approx()` holds an expected value, so it is copied. */
const isMatcher = (value: object): boolean =>
  typeof (value as Fields).asymmetricMatch === 'function' && !Object.hasOwn(value, Symbol.for('expect-approx.approx'))

/** Of the same class, and with the hidden keys that its getters may read. */
function emptyLike(value: object): Fields {
  const prototype = Object.getPrototypeOf(value)
  if (prototype === Object.prototype) return {}
  const clone = Object.create(prototype)
  for (const key of Reflect.ownKeys(value)) {
    const descriptor = Object.getOwnPropertyDescriptor(value, key) as PropertyDescriptor
    if (!descriptor.enumerable) Object.defineProperty(clone, key, { ...descriptor, configurable: true })
  }
  return clone
}
