// The Vector of Apache Arrow.

import { checkItems } from '../../base'
import { Exact } from '../../float'
import { DTYPES, dtypeOfData } from '../dtype'
import { Known } from '../reading'
import { denseTensor, Tensor } from '../tensor'
import type { Foreign, LibraryAdapter } from './library'

// Arrow's `Type` and `Precision`.
const [INT, FLOAT, DECIMAL, DATE, TIMESTAMP] = [2, 3, 7, 8, 10]
const HALF = 0

function itemOf(vector: Foreign, index: number): unknown {
  const item = vector.get(index)
  const { typeId } = vector.type
  if (item === null) return item
  // These come as milliseconds, but a point in time has no size for a relative bound to go by.
  if (typeId === DATE || typeId === TIMESTAMP) return new Known({ kind: 'date', value: Number(item) })
  if (typeId !== DECIMAL) return item
  // A decimal comes as the 32-bit words of an integer.
  const digits = String(item)
  return new Exact(BigInt(digits), 1n, -vector.type.scale, `${digits}e${-vector.type.scale}`)
}

export const arrowVector: LibraryAdapter = {
  inherits: ['getChildAt', 'memoize', 'toArray', 'get'],
  read(vector) {
    const { type, length, nullCount } = vector
    checkItems(length)
    const items = (): unknown[] => Array.from({ length }, (_, i) => itemOf(vector, i))
    if (type.typeId !== INT && type.typeId !== FLOAT) return denseTensor([length], items())
    const isHalf = type.typeId === FLOAT && type.precision === HALF
    const dtype = isHalf ? DTYPES.float16 : dtypeOfData(new type.ArrayType(0))
    // `toArray` gives raw bits for float16, and whatever the buffer holds for a null.
    if (nullCount === 0)
      return denseTensor([length], isHalf ? Float32Array.from(items() as number[]) : vector.toArray(), dtype)
    const value = items()
    return new Known({ kind: 'list', value, dtype, tensor: new Tensor([length], dtype, value) })
  },
}
