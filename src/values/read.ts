// The one classifier: the walk, the encoder and the printer all see values through `read`.
import { rethrowDeliberate } from '../base'
import { Complex, Exact, FORMAT_NAMES } from '../float'
import { type Adapter, checkChoice } from '../options'
import { ARROW_BIG_NUMBER, bareDecimal } from './adapters/arrow-items'
import { isPlatformObject, readBuiltIn } from './built-ins'
import { type ClassInfo, classOf } from './classes'
import { DTYPES, dtypeOfData, isDetached, isTypedArray } from './dtype'
import { withExtras } from './extras'
import { copiesOf } from './iterables'
import { type Fields, isList, Known, ownKeys, ReadError, type Reading, unreadable } from './reading'
import { flatData, itemAt, Tensor } from './tensor'

const DETACHED =
  'its buffer is detached or has shrunk, as after a transfer or WebAssembly.Memory.grow. Make the view anew, or copy it earlier.'

export function isObject(value: unknown): value is object {
  return typeof value === 'object' ? value !== null : typeof value === 'function'
}

export function read(value: unknown, adapters?: readonly Adapter[]): Reading {
  if (typeof value === 'number' || typeof value === 'bigint') return { kind: 'number', value }
  if (!isObject(value)) return { kind: 'atom', value }
  try {
    return readOurs(value) ?? (adapters && adapt(value, adapters)) ?? readObject(value, adapters)
  } catch (error) {
    rethrowDeliberate(error)
    return unreadable({ is: 'threw', error: error instanceof ReadError ? error.cause : error })
  }
}

function readOurs(value: object): Reading | undefined {
  if (value instanceof Known) return value.reading
  if (value instanceof Complex || value instanceof Exact) return { kind: 'number', value }
  if (!(value instanceof Tensor)) return undefined
  const { dtype, shape } = value
  const reading: Reading =
    shape.length === 0 ? { ...read(value.at(0)), dtype, tensor: value } : { kind: 'list', value, dtype, tensor: value }
  if (dtype === DTYPES.bool)
    reading.facing = (other) => (holdsBooleans(other, shape.length) ? asBooleans(value) : reading)
  return reading
}

function holdsBooleans(reading: Reading, rank: number): boolean {
  let first = reading
  for (let axis = 0; axis < rank && isList(first) && first.value.length > 0; axis++)
    first = read(itemAt(first.value, 0))
  return typeof first.value === 'boolean'
}

function asBooleans(tensor: Tensor): Reading {
  return read(new Tensor(tensor.shape, DTYPES.any, Array.from(flatData(tensor) as Uint8Array, Boolean)))
}

function adapt(value: object, adapters: readonly Adapter[]): Reading | undefined {
  const adapter = adapters.find((candidate) => candidate.test(value))
  if (!adapter) return undefined
  const result = adapter.read(value)
  // A forgotten `return` would make any two values equal.
  if (result === undefined) return unreadable({ is: 'blank' })
  // Each adapter gets one turn, so one that returns what it takes cannot loop.
  const others = adapters.filter((other) => other !== adapter)
  const reading = read(result, others)
  const format = adapter.format?.(value)
  if (format === undefined) return reading
  return { ...reading, dtype: DTYPES[checkChoice("an adapter's format()", format, FORMAT_NAMES)] }
}

function readObject(value: object, adapters: readonly Adapter[] | undefined): Reading {
  // Reading the length finds a Proxy that throws.
  if (Array.isArray(value) && value.length >= 0) return { kind: 'list', value }
  if (isDetached(value)) return unreadable({ is: 'unavailable', cure: DETACHED })
  if (isTypedArray(value)) {
    const dtype = dtypeOfData(value)
    return dtype === DTYPES.uint32 && ARROW_BIG_NUMBER in value
      ? bareDecimal(value).reading
      : { kind: 'list', value, dtype }
  }
  if (typeof value === 'function') return { kind: 'atom', value }
  const info = classOf(value)
  return (info.plain ? undefined : readInstance(value, info, adapters)) ?? readByKeys(value, info)
}

/** Adapters take only instances of a class: an object literal with the right keys is a look-alike. */
function readInstance(value: object, info: ClassInfo, adapters: readonly Adapter[] | undefined): Reading | undefined {
  const adapter = info.adapters.find((candidate) => candidate.test?.(value) ?? true)
  if (adapter) {
    // Tensors and matrices that wrap a view keep it here, and would read `undefined` from a detached one.
    const data = Object.getOwnPropertyDescriptor(value, 'data')?.value
    if (isDetached(data)) return read(data)
    const reading = read(adapter.read(value, () => copiesOf(value as Iterable<unknown>, read, adapters)))
    return adapter.owns ? withExtras(reading, value, adapter.owns) : reading
  }
  const builtIn = readBuiltIn(value, info)
  if (builtIn || isIterator(value)) return builtIn
  return isPlatformObject(value, info) ? unreadable({ is: 'hidden', name: info.name }) : undefined
}

function isIterator(value: object): boolean {
  const { [Symbol.iterator]: iterate, next } = value as Fields
  return typeof iterate === 'function' && typeof next === 'function' && iterate.call(value) === value
}

/** An object as we read it when we know nothing of its class. */
export function readByKeys(value: object, info = classOf(value)): Reading {
  if (isIterator(value)) return unreadable({ is: 'iterator' })
  const fields = value as Fields & Iterable<unknown>
  if (typeof fields[Symbol.iterator] === 'function') return { kind: 'iterable', value: fields }
  const hidden = (!info.plain || Symbol.toStringTag in value) && ownKeys(value).length === 0
  if (hidden) return unreadable({ is: 'hidden', name: info.name })
  const { hasPrivateFields, name, converter } = info
  return { kind: 'record', value: fields, privateClassName: hasPrivateFields ? name : undefined, converter }
}

/** Whether its class gives no reason to read an object as anything but a record of its own keys. */
export function isOrdinary(value: object): boolean {
  const { builtIn, hasPrivateFields, converter, getters, adapters } = classOf(value)
  if (builtIn || hasPrivateFields || converter || getters.length > 0) return false
  if (Symbol.iterator in value || Symbol.toStringTag in value) return false
  return !readOurs(value) && adapters.every((adapter) => !adapter.inherits && !adapter.test?.(value))
}
