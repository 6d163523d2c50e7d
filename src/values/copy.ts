// A deep copy of an item that an iterable yields, since it may fill the same buffer or record again for the next one.
import { checkDepth, checkItems } from '../base'
import type { Adapter } from '../options'
import { isTypedArray } from './dtype'
import type { ItemCopier } from './item-copier'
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

export type Reader = (value: unknown, adapters?: readonly Adapter[]) => Reading

interface CopyOptions {
  /** Handed in, since reading a lazy collection copies its items in turn. */
  readonly read: Reader
  readonly adapters: readonly Adapter[] | undefined
  /** Arrays keep their holes and named keys, which are slow to find. */
  readonly strict: boolean
}

/** Objects are made empty and filled later, so that nothing recurses and cycles end. */
export class Copier {
  readonly copies = new Map<unknown, unknown>()
  /** Roughly the memory taken, in units of 64 bytes. */
  size = 0
  /** How many links to nodes were left as they are. */
  links = 0
  private pending: [object, () => void][] = []

  /** `items` is set where an iterable yields the item. Without it, iterables inside the item stay themselves. */
  constructor(
    private readonly options: CopyOptions,
    private readonly items?: ItemCopier,
  ) {}

  copyItem(item: object): unknown {
    // A cursor yields itself, and then its fields are the item.
    const copy = item === this.items?.source ? this.asRecord(item) : this.copy(item, true)
    for (let depth = 1; this.pending.length > 0; depth++) {
      checkDepth(depth)
      const level = this.pending
      this.pending = []
      for (const [original, fill] of level) {
        const { links } = this
        fill()
        this.items?.owner.nodes.noteLinks(original, this.links - links)
      }
    }
    return copy
  }

  clone(record: object): Fields {
    return this.withFields(emptyLike(record), record)
  }

  private asRecord(item: object): Copy {
    const value = this.withFields({}, item)
    return new Copy({ kind: 'record', value }, item, undefined)
  }

  private later<Clone>(clone: Clone, original: object, fill: () => void): Clone {
    this.pending.push([original, fill])
    return clone
  }

  private copy(value: unknown, isItem = false): unknown {
    this.size += 0.5
    if (typeof value !== 'object' || value === null) return value
    let copy = this.copies.get(value)
    if (copy) return copy
    try {
      const isLink = !isItem && this.items?.owner.nodes.isLink(value)
      if (isLink) this.links++
      copy = isLink ? value : this.copyObject(value)
    } catch (error) {
      copy = failedRead(error)
    }
    this.copies.set(value, copy)
    this.size += 4
    return copy
  }

  private copyObject(value: object): unknown {
    const { read, adapters } = this.options
    const reading = read(value, adapters)
    if (reading.kind === 'unreadable' || value instanceof Copy || isMatcher(value)) return value
    const contents = this.contentsOf(reading)
    if (reading.kind === 'iterable' && !contents) return value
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
        return this.clone(reading.value)
      case 'iterable':
        return this.items?.copyNested(reading.value, this)
      case 'set': {
        const set = new Set()
        return this.later(set, reading.value, () => {
          for (const member of reading.value) set.add(this.copy(member))
        })
      }
      case 'map': {
        const map = new Map()
        return this.later(map, reading.value, () => {
          for (const [key, value] of reading.value) map.set(this.copy(key), this.copy(value))
        })
      }
      default:
        return reading.value
    }
  }

  private list(list: List): List {
    if (list instanceof Tensor) {
      if (typeof list.source !== 'function') return new Tensor(list.shape, list.dtype, this.list(list.source) as never)
      const { shape, dtype, nonZeroIndices: stored } = list
      if (!stored) checkItems(list.length)
      const rows: unknown[] = []
      for (const i of stored ?? new Array(list.length).keys()) rows[i] = this.copy(list.at(i))
      return new Tensor(shape, dtype, (i) => (i in rows ? rows[i] : list.at(i)), stored)
    }
    if (!isTypedArray(list)) {
      const { length } = list
      checkItems(length)
      const items = Object.setPrototypeOf(new Array(length), Object.getPrototypeOf(list))
      if (this.options.strict) return this.withFields(items, list)
      return this.later(items, list, () => {
        for (let i = 0; i < length; i++) items[i] = this.copy(fieldOf(list, i))
      })
    }
    this.size += (list as Uint8Array).byteLength / 64
    // A Buffer's own `slice` gives a view.
    const data = Uint8Array.prototype.slice.call(list)
    return this.options.strict ? this.withFields(data, list) : data
  }

  private withFields<Clone extends object>(clone: Clone, from: object): Clone {
    const keys = ownKeys(from)
    return this.later(clone, from, () => {
      // Assigning would run an inherited setter.
      for (const key of keys) {
        const value = this.copy(fieldOf(from, key))
        if (key in clone && !isTypedArray(clone)) Object.defineProperty(clone, key, { value, enumerable: true })
        else setField(clone, key, value)
      }
    })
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
