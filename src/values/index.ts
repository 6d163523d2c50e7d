// What a value is; `adapters/` has all that is known about any library or platform object.
export type { Adapter } from './adapter'
export { ReferenceTensor } from './adapters/reference'
export { temporalValue } from './adapters/temporal'
export { Broadcast } from './broadcast'
export { childrenOf, isContainer, spelledComplex } from './children'
export { classOf, sameClass } from './classes'
export { Copier, Copy, originalOf } from './copy'
export { instantIn, isoText } from './dates'
export {
  DTYPES,
  type Dtype,
  dtypeNamed,
  dtypeOfData,
  holdsBigints,
  isTypedArray,
  TYPED_ARRAYS,
  type TypedArray,
  type TypedArrayClass,
  typedArrayName,
} from './dtype'
export { fieldsOfTuple, wholeReading, withoutExtras } from './extras'
export { type Image, imageOf } from './image'
export { Iterables } from './iterables'
export { isObject, isOrdinary, read, readByKeys } from './read'
export {
  ABSENT,
  type Fields,
  failedRead,
  fieldOf,
  guarded,
  hasKey,
  isList,
  Known,
  type Listed,
  namesOfItems,
  type Obstacle,
  ownKeys,
  ReadError,
  type Reading,
  type ReadingOf,
  readError,
  setField,
  timeOf,
  unreadable,
} from './reading'
export { Component, Component as Axis, IDENTIFIER, MapKey, MEMBER, type Step, stepText } from './step'
export {
  type Flat,
  flatData,
  gather,
  itemAt,
  itemOrFirst,
  type List,
  sameShape,
  shapeOf,
  sizeOfShape,
  Tensor,
} from './tensor'
