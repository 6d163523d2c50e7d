import { isDetached } from '../dtype'
import { arrowMap, arrowRow, arrowTable, arrowVector } from './arrow'
import { immutable, immutableRecord } from './collections'
import { domNode } from './dom'
import { DETACHED, type Foreign, type LibraryAdapter, unavailable } from './library'
import { mathjsDense, mathjsSparse, mlMatrix } from './matrices'
import { big, bigNumber, bn, complex, decimal, decimal128, fraction } from './numbers'
import {
  audioBuffer,
  dataset,
  domMatrix,
  domPoint,
  domQuad,
  domRect,
  happyDomEvent,
  happyDomSvg,
  imageData,
} from './platform'
import { referenceTensor } from './reference'
import { temporal } from './temporal'
import { ndarray, onnx, stdlibComplex, tensorflow, tensorflowBuffer, transformers } from './tensors'
import { three } from './three'
import { mathjsUnit } from './units'

const ADAPTERS: readonly LibraryAdapter[] = [
  ...[arrowVector, arrowTable, arrowRow, arrowMap],
  ...[referenceTensor, immutable, immutableRecord, three, mathjsUnit, temporal],
  ...[complex, decimal, big, bigNumber, decimal128, bn, fraction],
  ...[tensorflow, tensorflowBuffer, onnx, transformers, ndarray, stdlibComplex, mlMatrix, mathjsDense, mathjsSparse],
  ...[domNode, domRect, domPoint, domMatrix, domQuad, imageData, audioBuffer, dataset, happyDomEvent, happyDomSvg],
]

/** The adapters that may take an instance of this class. */
export function adaptersFor(prototype: object, className: string): LibraryAdapter[] {
  return ADAPTERS.filter(
    ({ inherits = [], named }) => inherits.every((name) => name in prototype) && (named?.test(className) ?? true),
  )
}

export function readWith(adapter: LibraryAdapter, value: Foreign): unknown {
  // Tensors and matrices that wrap a view keep it here, and would read `undefined` from a detached one.
  return isDetached(Object.getOwnPropertyDescriptor(value, 'data')?.value) ? unavailable(DETACHED) : adapter.read(value)
}
