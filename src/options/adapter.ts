import type { FormatName } from '../float'

/** Teaches the comparison to read a kind of object, on either side. */
export interface Adapter {
  /** Whether this adapter takes the object. */
  test(value: unknown): boolean
  /** What to compare in its place. */
  // biome-ignore lint/suspicious/noExplicitAny: `test` has narrowed it, which the types cannot follow.
  read(value: any): unknown
  /** The format of the numbers read, where their container does not show it. */
  // biome-ignore lint/suspicious/noExplicitAny: as for `read`.
  format?(value: any): FormatName | undefined
}
