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
    read(value) {
      checkItems(value.size)
      if (value[mark('ORDERED')]) return [...value]
      return value[mark('KEYED')] ? new Map(value) : new Set(value)
    },
  },
  {
    inherits: [mark('RECORD')],
    read: (value) => value.toObject(),
  },
]
