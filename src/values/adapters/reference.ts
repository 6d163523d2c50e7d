// The tensors that `readReference` hands out.
import { dtypeNamed, type TypedArray } from '../dtype'
import { denseTensor } from '../tensor'
import type { LibraryAdapter } from './library'

// Registered, so that every loaded copy of the package knows the tensors of the others.
const BRAND = Symbol.for('expect-approx.tensor')

/** The mark is on the prototype, so that the host's `toEqual` sees only the three fields. */
export class ReferenceTensor {
  constructor(
    readonly dtype: string,
    readonly shape: number[],
    readonly data: TypedArray,
  ) {}

  get [BRAND](): true {
    return true
  }
}

export const referenceTensor: LibraryAdapter = {
  inherits: [BRAND],
  read: ({ dtype, shape, data }) => denseTensor(shape, data, dtypeNamed(dtype)),
}
