import { mathjsDense, mathjsSparse, mlMatrix } from './matrices'
import { complex, decimal, fraction } from './numbers'
import { ndarray, onnx, stdlibComplex, tensorflow } from './tensors'
import { three } from './three'

const LIBRARIES = [
  three,
  complex,
  decimal,
  fraction,
  tensorflow,
  onnx,
  ndarray,
  stdlibComplex,
  mlMatrix,
  mathjsDense,
  mathjsSparse,
]

/** Only for instances of a class: an object literal with the right keys is a look-alike. */
export function readLibraryObject(value: object): unknown {
  return LIBRARIES.find((library) => library.test(value))?.read(value)
}
