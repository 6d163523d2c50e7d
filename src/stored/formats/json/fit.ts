// JSON cannot say which kind of number it means, and has no words for NaN or a date. Received settles these.
import { Exact, type Numeric } from '../../../float'
import { type Fields, fieldOf, isObject, setField } from '../../../values'
import type { Opposite, Spelling } from '../../fit'
import { bigintIn, digitsOpposite } from '../../syntax/digits'

/** A number as the file has it. */
export class Literal {
  constructor(readonly text: string) {}
}

// As R writes them.
const SPELLED = new Map<unknown, number>([
  ['NaN', NaN],
  ['NA', NaN],
  ['Inf', Infinity],
  ['-Inf', -Infinity],
  ['Infinity', Infinity],
  ['-Infinity', -Infinity],
])

/** An integer past 2^53 is a bigint. */
export function numberOrBigint(text: string): number | bigint {
  const value = Number(text)
  return Math.abs(value) > Number.MAX_SAFE_INTEGER ? (bigintIn(text) ?? value) : value
}

export const holdsParts = (value: unknown): value is object => isObject(value) && !(value instanceof Literal)

function isAlike(leaf: unknown, received: unknown): boolean {
  if (typeof leaf === 'number') return typeof received === 'number' && Math.abs(leaf) <= Number.MAX_SAFE_INTEGER
  return typeof leaf !== 'object' && typeof leaf === typeof received
}

/** Most containers hold only leaves that need no fitting, which is quick to see. */
function needsFitting(stored: object, { inPlace }: Opposite): boolean {
  if (!inPlace) return true
  if (Array.isArray(stored)) return !stored.every((leaf, i) => isAlike(leaf, fieldOf(inPlace, i)))
  for (const key in stored) if (!isAlike((stored as Fields)[key], fieldOf(inPlace, key))) return true
  return false
}

/** The fitting of one file, and what it met. */
export class JsonFit implements Spelling<unknown> {
  /** A number was rounded to a double, though all its digits may count. */
  roundedForDecimal = false
  roundedInteger = false
  hasNullForNaN = false

  numeric(leaf: unknown, like: Numeric): Numeric | undefined {
    if (typeof leaf === 'number') {
      const isLarge = Math.abs(leaf) > Number.MAX_SAFE_INTEGER
      this.roundedInteger ||= isLarge
      if (typeof like === 'number') return leaf
      this.roundedForDecimal ||= like instanceof Exact || (isLarge && typeof like === 'bigint')
      return typeof like === 'bigint' && Number.isSafeInteger(leaf) ? BigInt(leaf) : leaf
    }
    this.hasNullForNaN ||= leaf === null && typeof like === 'number' && !Number.isFinite(like)
    return leaf instanceof Literal ? digitsOpposite(leaf.text, like) : SPELLED.get(leaf)
  }

  text(leaf: unknown): unknown {
    return this.other(leaf)
  }

  other(leaf: unknown): unknown {
    return leaf instanceof Literal ? numberOrBigint(leaf.text) : leaf
  }

  private leaf(opposite: Opposite, key: string | number, leaf: unknown): unknown {
    const value = opposite.fit(key, leaf, this)
    return value === undefined ? this.other(leaf) : value
  }

  /** Changes the leaves in place. */
  fitted(root: unknown, received: Opposite): unknown {
    if (!holdsParts(root)) return this.leaf(received, 0, root)
    // One entry for each level: a long list must not leave an object behind for each of its items.
    const open: { parent: object; keys: Iterator<string | number, undefined>; opposite: Opposite }[] = []
    const enter = (parent: object, opposite: Opposite): void => {
      if (!needsFitting(parent, opposite)) return
      open.push({ parent, keys: Array.isArray(parent) ? parent.keys() : Object.keys(parent).values(), opposite })
    }
    enter(root, received)
    for (let level = open.at(-1); level; level = open.at(-1)) {
      const { parent, keys, opposite } = level
      const key = keys.next().value
      if (key === undefined) {
        open.pop()
        continue
      }
      const stored = (parent as Fields)[key]
      if (holdsParts(stored)) enter(stored, opposite.at(key))
      else {
        const value = this.leaf(opposite, key, stored)
        if (value !== stored) setField(parent, key, value)
      }
    }
    return root
  }
}
