import { checkItems } from '../base'
import { Complex } from '../float'
import { type Dtype, dtypeOfData, isTypedArray, type TypedArray } from './dtype'
import { failedRead, fieldOf } from './reading'

export type Flat = readonly unknown[] | TypedArray
export type List = Flat | Tensor

/** Numbers with a shape and a dtype: what every library's tensor or matrix, and a `.npy` file, is read as. */
export class Tensor {
  readonly length: number

  constructor(
    readonly shape: readonly number[],
    readonly dtype: Dtype,
    /** The elements with the last index fastest, or a function that gives one entry of the first axis. */
    readonly source: Flat | ((index: number) => unknown),
    /** Of a sparse tensor: the entries of the first axis that may hold anything but 0. */
    readonly nonZeroIndices?: readonly number[],
  ) {
    this.length = shape[0] ?? 1
  }

  at(index: number): unknown {
    const { source, shape, dtype } = this
    if (typeof source === 'function') return entryOf(source, index)
    if (shape.length > 1) {
      const size = source.length / this.length
      return new Tensor(shape.slice(1), dtype, view(source, index * size, (index + 1) * size))
    }
    return dtype.width === 1 ? source[index] : new Complex(source[2 * index] as number, source[2 * index + 1] as number)
  }
}

/** The function calls into a library, or into a user's store. */
function entryOf(source: (index: number) => unknown, index: number): unknown {
  try {
    return source(index)
  } catch (error) {
    return failedRead(error)
  }
}

export function itemAt(list: List, index: number): unknown {
  return list instanceof Tensor ? list.at(index) : fieldOf(list, index)
}

/** A list that is too short lends its first item, so that a failure is about its length alone. */
export function itemOrFirst(list: List, index: number): unknown {
  return list.length === 0 ? undefined : itemAt(list, index < list.length ? index : 0)
}

export function flatData(list: List): Flat | undefined {
  if (!(list instanceof Tensor)) return list
  return typeof list.source === 'function' ? undefined : list.source
}

export function shapeOf(list: List): readonly number[] {
  return list instanceof Tensor ? list.shape : [list.length]
}

export function sizeOfShape(shape: readonly number[]): number {
  return shape.includes(0) ? 0 : shape.reduce((size, extent) => size * extent, 1)
}

export function sameShape(a: readonly number[], b: readonly number[]): boolean {
  return a.length === b.length && a.every((extent, axis) => extent === b[axis])
}

function view(data: Flat, start: number, end: number): Flat {
  if (start === 0 && end === data.length) return data
  return isTypedArray(data) ? (data.subarray(start, end) as TypedArray) : data.slice(start, end)
}

/** Checks that the data fills the shape, so that no element can go uncompared. */
export function denseTensor(shape: readonly number[], data: Flat, dtype: Dtype = dtypeOfData(data)): Tensor {
  if (data.length !== sizeOfShape(shape) * dtype.width) {
    throw new Error(`it holds ${data.length} values, which do not fill its shape [${shape.join(', ')}]`)
  }
  return new Tensor([...shape], dtype, data)
}

/** The elements of a strided view with the last index fastest. Copies only if they do not lie so already. */
export function gather(data: Flat, shape: readonly number[], strides: readonly number[], offset: number): Flat {
  const size = sizeOfShape(shape)
  const inOrder = shape.every((extent, axis) => extent === 1 || strides[axis] === sizeOfShape(shape.slice(axis + 1)))
  if (inOrder || size === 0) return view(data, offset, offset + size)
  checkItems(size)
  const { storage } = dtypeOfData(data)
  const out = (storage ? new storage(size) : new Array(size)) as unknown[]
  const last = shape.length - 1
  const index = shape.map(() => 0)
  for (let written = 0, start = offset; written < size; ) {
    for (let i = 0, from = start; i < shape[last]; i++, from += strides[last]) out[written++] = data[from]
    for (let axis = last - 1; axis >= 0; axis--) {
      start += strides[axis]
      if (++index[axis] < shape[axis]) break
      start -= strides[axis] * shape[axis]
      index[axis] = 0
    }
  }
  return out
}
