import { DTYPES, type Dtype, dtypeOfData, isTypedArray } from '../dtype'
import { Known, type Reading } from '../reading'
import { Tensor } from '../tensor'
import type { Foreign, LibraryAdapter } from './library'

/** A view has the format of the matrix that it shows. */
function dtypeOfMatrix({ matrix, data }: Foreign): Dtype {
  if (matrix) return dtypeOfMatrix(matrix)
  const dtype = dtypeOfData(Array.isArray(data) ? data[0] : data)
  return dtype.integer || dtype === DTYPES.any ? DTYPES.float64 : dtype
}

const mlMatrix: LibraryAdapter = {
  inherits: ['to2DArray'],
  test: (value) => value.klass === 'Matrix',
  read(value) {
    const { rows, columns, data } = value
    // A plain Matrix keeps its rows as typed arrays, which are read in place. Views and wrappers must be asked.
    const inPlace =
      Array.isArray(data) && data.length === rows && data.every((row) => isTypedArray(row) && row.length === columns)
    const nested = inPlace ? data : value.to2DArray()
    return new Tensor([rows, columns], dtypeOfMatrix(value), (i) => nested[i])
  },
}

const mathjsDense: LibraryAdapter = {
  inherits: ['toArray', 'size'],
  test: (value) => value.isDenseMatrix === true,
  read(value) {
    // `toArray` gives the same, but clones every entry.
    const nested = value.valueOf()
    return new Tensor(value.size(), DTYPES.any, (i) => nested[i])
  },
}

/** Reads only what is stored: written out, a large sparse matrix does not fit in memory. */
const mathjsSparse: LibraryAdapter = {
  inherits: ['forEach', 'size'],
  test: (value) => value.isSparseMatrix === true,
  read(value) {
    const [height, width] = value.size()
    const rows = new Map<number, Map<number, unknown>>()
    let gap: unknown = 0
    value.forEach((entry: unknown, [i, j]: number[]) => {
      if (typeof entry === 'boolean') gap = false
      if (typeof entry === 'bigint') gap = 0n
      rows.set(i, (rows.get(i) ?? new Map()).set(j, entry))
    }, true)
    const filledWith = (filler: unknown): Reading => {
      const rowAt = (i: number): Tensor => {
        const row = rows.get(i)
        return new Tensor([width], DTYPES.any, (j) => row?.get(j) ?? filler, [...(row?.keys() ?? [])])
      }
      const tensor = new Tensor([height, width], DTYPES.any, rowAt, [...rows.keys()])
      return { kind: 'list', value: tensor, dtype: DTYPES.any, tensor }
    }
    // A stored one may hold 0 for each gap, whatever its entries are.
    const facing = ({ tensor }: Reading): Reading =>
      filledWith(Array.isArray(tensor?.source) && tensor.source.includes(0) ? 0 : gap)
    return new Known(gap === 0 ? filledWith(0) : { ...filledWith(gap), facing })
  },
}

export const MATRICES = [mlMatrix, mathjsDense, mathjsSparse]
