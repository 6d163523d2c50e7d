// One item of Apache Arrow, by its type. Arrow's own `get` drops a decimal's scale, a duration's unit and digits of a time.
import { Exact } from '../../float'
import { instantAt } from '../dates'
import { DTYPES, type Dtype, dtypeOfData, holdsBigints } from '../dtype'
import { type Fields, Known, type Reading } from '../reading'
import { itemAt, Tensor } from '../tensor'
import { type Foreign, unavailable } from './library'

// Arrow's `Type`.
const [DICTIONARY, INT, FLOAT, DECIMAL, DATE, TIME, TIMESTAMP, INTERVAL, UNION, DURATION] = [
  -1, 2, 3, 7, 8, 9, 10, 11, 14, 18,
]
/** Null, booleans, text and bytes of every layout, and the containers, which have adapters of their own. */
const AS_GIVEN = new Set([1, 4, 5, 6, 12, 13, 15, 16, 17, 19, 20, 21, 23, 24])
/** A decimal of 256 bits has this many digits. */
const MAX_SCALE = 76
/** By Arrow's `TimeUnit`. */
const UNITS = ['s', 'ms', 'us', 'ns']

export function dtypeOfType(type: Foreign): Dtype | undefined {
  if (type.typeId === FLOAT) return [DTYPES.float16, DTYPES.float32, DTYPES.float64][type.precision]
  return type.typeId === INT ? dtypeOfData(new type.ArrayType(0)) : undefined
}

/** The signed integer in some 32-bit words, of which the lowest comes first. */
function integerInWords(words: ArrayLike<number>, start: number, count: number): bigint {
  let integer = 0n
  for (let i = start + count - 1; i >= start; i--) integer = (integer << 32n) | BigInt(words[i] >>> 0)
  return BigInt.asIntN(32 * count, integer)
}

const integerAt = ({ values, stride }: Foreign, index: number): bigint =>
  typeof values[0] === 'bigint' ? values[index] : integerInWords(values, index * stride, stride)

function decimal(digits: bigint, exponent: number): Exact {
  if (exponent > 0 || exponent < -MAX_SCALE) return new Exact(digits, 1n, exponent, `${digits}e${exponent}`)
  const padded = String(digits < 0n ? -digits : digits).padStart(1 - exponent, '0')
  const text = exponent === 0 ? padded : `${padded.slice(0, exponent)}.${padded.slice(exponent)}`
  return new Exact(digits, 1n, exponent, digits < 0n ? `-${text}` : text)
}

/** A number or a list that means little without its unit. Opposite another such, and in a snapshot, it is a record. */
export function quantity(bare: Reading, unit: string, fieldsIn: (unit: unknown) => Fields, exact = false): Known {
  const facing = (other: Reading): Reading => {
    if (other.unit === undefined && other.kind !== 'record') return bare
    const value = fieldsIn(other.unit ?? (other.value as Fields).unit)
    return { kind: 'record', value, adapted: true, holdsText: true, exactKeys: exact ? Object.keys(value) : undefined }
  }
  return new Known({ ...bare, unit, facing })
}

/** A duration or a time of day, in the unit of the other side. */
function elapsed(data: Foreign, index: number, count: unknown): Known {
  const { unit, typeId } = data.type
  return quantity({ kind: 'number', value: count as bigint }, UNITS[unit], (wanted) => {
    const shown = UNITS.includes(wanted as string) ? UNITS.indexOf(wanted as string) : unit
    const value = decimal(integerAt(data, index), 3 * (shown - unit))
    return { [typeId === TIME ? 'timeOfDay' : 'duration']: value, unit: UNITS[shown] }
  })
}

/** Months, days and nanoseconds do not convert into each other. Arrow gives two or four words, by the type's unit. */
function interval(unit: number, words: Int32Array): Known {
  const [first, second] = words
  const parts = [
    () => ({ months: 12 * first + second, days: 0, nanoseconds: 0n }),
    () => ({ months: 0, days: first, nanoseconds: BigInt(second) * 1_000_000n }),
    () => ({ months: first, days: second, nanoseconds: integerInWords(words, 2, 2) }),
  ]
  return quantity({ kind: 'list', value: words, dtype: DTYPES.int32 }, 'interval', parts[unit], true)
}

export const ARROW_BIG_NUMBER = Symbol.for('isArrowBigNum')

const orAsWords = (value: Exact, words: Foreign): Known =>
  orAsGiven({ kind: 'number', value }, { kind: 'list', value: words, dtype: DTYPES.uint32 })

/** What `get` gives for a decimal: the words of an integer, which has lost its scale. */
export const bareDecimal = (words: Foreign): Known =>
  orAsWords(decimal(integerInWords(words, 0, words.length), 0), words)

/** Tests and snapshots may hold a value as Arrow gives it. It then matches, but gets no tolerance. */
function orAsGiven(own: Reading, given: Reading): Known {
  const isGiven = (other: Reading): boolean =>
    other.kind === 'list' && given.kind === 'list'
      ? Array.prototype.every.call(given.value, (word, i) => word === itemAt(other.value, i))
      : other.kind === given.kind && other.value === given.value
  return new Known({ ...own, facing: (other) => (isGiven(other) ? given : own) })
}

function instant(data: Foreign, index: number, given: (() => unknown) | undefined): unknown {
  const { typeId, unit } = data.type
  const perUnit = typeId === DATE ? [86_400_000_000_000n, 1_000_000n] : [1_000_000_000n, 1_000_000n, 1000n, 1n]
  const nanoseconds = integerAt(data, index) * perUnit[unit]
  const own = instantAt(nanoseconds)
  // Databases write the largest integer for "never", which no Date can hold.
  if (!own) return `${nanoseconds} ns from 1970`
  return given ? orAsGiven(own, { kind: 'number', value: given() as number }) : new Known(own)
}

/** `given` asks Arrow for the item. `nested` is false for the items of a Vector that is of their own type. */
export function itemOf(data: Foreign, index: number, given: () => unknown, nested: boolean): unknown {
  const { type } = data
  if (!data.getValid(index)) return null
  if (AS_GIVEN.has(type.typeId)) return given()
  switch (type.typeId) {
    case INT:
    case FLOAT: {
      const dtype = dtypeOfType(type) as Dtype
      const isPlain = dtype.format === DTYPES.float64.format && !holdsBigints(dtype)
      return isPlain ? given() : new Tensor([], dtype, [given()])
    }
    case DECIMAL: {
      const value = decimal(integerAt(data, index), -type.scale)
      return nested ? orAsWords(value, given()) : value
    }
    case DATE:
    case TIMESTAMP:
      return instant(data, index, nested ? given : undefined)
    case TIME:
    case DURATION:
      return elapsed(data, index, given())
    case INTERVAL:
      return interval(type.unit, given() as Int32Array)
    case UNION: {
      const child = data.children[type.typeIdToChildIndex[data.typeIds[index]]]
      return itemOf(child, data.valueOffsets?.[index] ?? index, given, true)
    }
    case DICTIONARY: {
      let key = Number(data.values[index])
      for (const chunk of data.dictionary.data) {
        if (key >= 0 && key < chunk.length) return itemOf(chunk, key, given, true)
        key -= chunk.length
      }
      return unavailable('Its dictionary has no such entry.')
    }
    default:
      return unavailable(`Its Arrow type (${type.typeId}) is unknown to expect-approx. Convert it, or give an adapter.`)
  }
}
