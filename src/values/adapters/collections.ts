// Collections that iterate over their contents, and whose own keys are only how they store them.
import { checkItems } from '../../base'
import type { LibraryAdapter } from './library'

const mark = (name: string): string => `@@__IMMUTABLE_${name}__@@`

export const COLLECTIONS: LibraryAdapter[] = [
  // The collections of Immutable.js. The entries of an ordered Map, and the members of an ordered Set, are a list.
  {
    inherits: [mark('ITERABLE')],
    // A lazy Seq has no size, and may be endless.
    test: (value) => value.size !== undefined,
    read(value, copies) {
      checkItems(value.size)
      // A Seq computes its items as it yields them, perhaps into one buffer.
      const items = value[mark('SEQ')] ? copies() : value
      if (value[mark('ORDERED')]) return [...items]
      return value[mark('KEYED')] ? new Map(items) : new Set(items)
    },
  },
  {
    inherits: [mark('RECORD')],
    read: (value) => value.toObject(),
  },
]
