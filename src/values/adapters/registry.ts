import { ARROW } from './arrow'
import { COLLECTIONS } from './collections'
import { domNode } from './dom'
import type { LibraryAdapter } from './library'
import { MATRICES } from './matrices'
import { NUMBERS } from './numbers'
import { PLATFORM } from './platform'
import { referenceTensor } from './reference'
import { temporal } from './temporal'
import { TENSORS } from './tensors'
import { three } from './three'
import { mathjsUnit } from './units'

const LIBRARIES = [ARROW, COLLECTIONS, three, mathjsUnit, temporal, NUMBERS, TENSORS, MATRICES]
const ADAPTERS = [referenceTensor, ...LIBRARIES, domNode, PLATFORM].flat()

/** The adapters that may take an instance of this class. */
export function adaptersFor(prototype: object, className: string): LibraryAdapter[] {
  return ADAPTERS.filter(
    ({ inherits = [], named }) => inherits.every((name) => name in prototype) && (named?.test(className) ?? true),
  )
}
