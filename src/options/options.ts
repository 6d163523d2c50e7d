// The options as users write them.

import type { Adapter } from './adapter'
import type { PeriodicTolerance, Scale, Tolerance } from './tolerance'

/** How many finite numbers may miss their bounds, and by how much. */
export type Outliers = {
  /** The largest difference that an outlier may have. */
  abs: number
  /** Counts the pixels of images in place of numbers, and excuses nothing else. */
  per?: 'pixel' | undefined
} & (
  | { /** How many numbers may miss. */ count: number; share?: undefined }
  | { /** The share of the numbers that may miss, from 0 to 1; rounded down. */ share: number; count?: undefined }
)

/** Options that can be set for one part of a value. */
export interface PathOptions extends Omit<PeriodicTolerance, 'relativeTo'> {
  /** The magnitude that `rel` multiplies; `'peak'` is the largest in the expected array. Default: `'larger'`. */
  relativeTo?: Scale | undefined
  /** Also demands the same class, array type, `undefined` keys and holes. Default: `false`. */
  strictTypes?: boolean | undefined
  /** Readers for your own classes. They come before the built-in ones. */
  adapters?: readonly Adapter[] | undefined
  /** Pairs this array's items in any order, but not those of the arrays inside it. Default: `false`. */
  unordered?: boolean | undefined
  /** Lets this array start at any item, as a polygon's ring may. Its direction counts. Default: `false`. */
  cyclic?: boolean | undefined
  /** Lets a flat list match a nested list or tensor of as many numbers, last index fastest. Default: `false`. */
  flat?: boolean | undefined
  /** Lets this value be negated as a whole, or each of its columns. Default: `false`. */
  upToSign?: boolean | 'columns' | undefined
  /** Gives the tolerance to numbers inside strings, such as SVG paths. `'words'` also ignores their padding. Default: `false`. */
  numbersInStrings?: boolean | 'words' | undefined
  /** Lets a few finite numbers miss, by a limited amount. Default: none. */
  outliers?: Outliers | undefined
}

/** The options of a comparison. */
export interface ApproxOptions extends PathOptions {
  /** Options by path pattern, such as `'items[*].score'`. `*` is one step, and `**` any number of steps. */
  paths?: Readonly<Record<string, PathOptions | 'exact' | 'ignore'>> | undefined
}

export type Direction = 'increasing' | 'decreasing'

/** The options of `toBeMonotonic`. With no bound it is exact. */
export interface MonotonicOptions extends Tolerance, Pick<ApproxOptions, 'adapters'> {
  /** Default: `'increasing'`. */
  direction?: Direction | undefined
  /** Each value must pass the one before, and not be close to it. Default: `false`. */
  strict?: boolean | undefined
  /** The key of each item's value, or a function that gives it. Default: the item itself. */
  // biome-ignore lint/suspicious/noExplicitAny: the hosts' types do not carry the item's type this far.
  by?: PropertyKey | ((item: any, index: number) => unknown) | undefined
}
