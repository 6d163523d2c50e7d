// Reads the text of a snapshot back into values that the walk can compare.

import { Complex, parseExact } from '../../../float'
import {
  DTYPES,
  type Dtype,
  dtypeNamed,
  type Fields,
  holdsBigints,
  instantIn,
  isObject,
  isoText,
  Known,
  type Reading,
  read,
  sizeOfShape,
  Tensor,
  TYPED_ARRAYS,
  type TypedArray,
  temporalValue,
} from '../../../values'
import { Damaged } from '../../faults'
import { JSON_WORDS, parseText } from '../../syntax/parse'
import { VERSION } from './encode'

type Builder = (value: unknown) => unknown

/** What stands where a path was ignored. Once it no longer is, this matches nothing. */
const IGNORED = Symbol('Ignored')

function demand(holds: boolean, wanted: string): asserts holds {
  if (!holds) throw new Damaged(`what ends here is not ${wanted}`)
}

function demandEach(items: readonly unknown[], wanted: string, holds: (item: unknown, i: number) => boolean): void {
  demand(items.every(holds), `a list of ${wanted}`)
}

function asList(value: unknown, length?: number): unknown[] {
  const wanted = length === undefined ? 'a list' : `a list of ${length}`
  demand(Array.isArray(value) && value.length === (length ?? value.length), wanted)
  return value
}

function asFields(value: unknown): Fields {
  demand(isObject(value) && Object.getPrototypeOf(value) === Object.prototype, 'a record')
  return value as Fields
}

function asText(value: unknown): string {
  demand(typeof value === 'string', 'a string')
  return value
}

function typedData(items: readonly unknown[], dtype: Dtype): TypedArray {
  const type = holdsBigints(dtype) ? 'bigint' : 'number'
  demandEach(items, `${type}s`, (item) => typeof item === type)
  const data = new (dtype.storage as NonNullable<Dtype['storage']>)(items.length)
  data.set(items as never)
  if (dtype.integer) demandEach(items, dtype.name, (item, i) => item === data[i])
  return data
}

function tensor(value: unknown): Tensor {
  const fields = asFields(value)
  const dtype = dtypeNamed(asText(fields.dtype))
  const shape = asList(fields.shape) as number[]
  demand(dtype !== undefined && shape.length > 0 && shape.every((n) => Number.isSafeInteger(n) && n >= 0), 'a tensor')
  let items = sizeOfShape(shape) === 0 ? asList(fields.data, 0) : [fields.data]
  for (const extent of shape) {
    const inner: unknown[] = []
    for (const row of items) for (const item of asList(row, extent)) inner.push(item)
    items = inner
  }
  if (dtype.width === 2) {
    demandEach(items, 'complex numbers', (item) => item instanceof Complex)
    items = (items as Complex[]).flatMap(({ re, im }) => [re, im])
  }
  return new Tensor(shape, dtype, dtype.storage ? typedData(items, dtype) : items)
}

function typedArray(name: string, dtype: Dtype): Builder {
  return (value) => {
    const data = typedData(asList(value), dtype)
    // Not every engine has this class.
    if (dtype === DTYPES.float16) return new Tensor([data.length], dtype, data)
    return name === 'Uint8ClampedArray' ? new Uint8ClampedArray(data.buffer) : data
  }
}

const known = (reading: Reading): Known => new Known(reading)

const BUILDERS: Readonly<Record<string, Builder>> = {
  Set: (value) => {
    // Members that were told apart by what is not stored (an adapter's class, an ignored path) must stay two.
    const set = new Set<unknown>()
    for (const member of asList(value)) set.add(set.has(member) ? known(read(member)) : member)
    return set
  },
  Map: (value) => {
    const map = new Map<unknown, unknown>()
    for (const [key, item] of asList(value).map((entry) => asList(entry, 2)))
      map.set(map.has(key) ? known(read(key)) : key, item)
    return map
  },
  Date: (value) => {
    if (Number.isNaN(value)) return new Date(NaN)
    const date = instantIn(asText(value))
    demand(date !== undefined && isoText(date) === value, 'a date in ISO form')
    return date.time ? known(date) : new Date(date.value)
  },
  Complex: (value) => {
    const [re, im] = asList(value, 2)
    demand(typeof re === 'number' && typeof im === 'number', 'two numbers')
    return new Complex(re, im)
  },
  Exact: (value) => {
    const exact = parseExact(asText(value))
    demand(exact !== undefined, 'a decimal or a fraction')
    return exact
  },
  Temporal: (value) => {
    const [label, text] = asList(value, 2).map(asText)
    const temporal = temporalValue(label, text)
    demand(temporal !== undefined, 'a Temporal value')
    return temporal
  },
  Tensor: tensor,
  Error: (value) => known({ kind: 'error', value: asFields(value) }),
  Boxed: (value) => {
    demand(!isObject(value) && value !== null && value !== undefined, 'a primitive')
    return Object(value)
  },
  Iterable: (value) => {
    const items = asList(asFields(value).items)
    return Object.defineProperty(asFields(asFields(value).keys), Symbol.iterator, { value: () => items.values() })
  },
}

const TAGS = new Map<string, Builder>(Object.entries(BUILDERS))
for (const [name = '', dtype] of TYPED_ARRAYS) TAGS.set(name, typedArray(name, dtype))
for (const label of ['RegExp', 'URL', 'URLSearchParams'])
  TAGS.set(label, (value) => known({ kind: 'text', label, value: asText(value) }))
for (const label of ['ArrayBuffer', 'DataView']) {
  TAGS.set(label, (value) =>
    known({ kind: 'bytes', label, value: typedData(asList(value), DTYPES.uint8) as Uint8Array }),
  )
}

const GRAMMAR = { words: new Map([...JSON_WORDS, ['undefined', undefined], ['Ignored', IGNORED]]), tags: TAGS }

export function decodeSnapshot(text: string): unknown {
  const header = /^approx\/(\d{1,9})\s/.exec(text)
  if (!header)
    throw new Damaged(
      'it was not written by toMatchSnapshotApprox (did toMatchSnapshot stand here, or has their order changed?)',
    )
  if (Number(header[1]) !== VERSION) {
    throw new Damaged(
      `it has format version ${header[1]}, and this release reads version ${VERSION}. Upgrade expect-approx to read it`,
    )
  }
  return parseText(text, GRAMMAR, header[0].length)
}
