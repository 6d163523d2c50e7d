import { Known, unreadable } from '../reading'

/** A library's object, as far as we know it without importing the library. */
// biome-ignore lint/suspicious/noExplicitAny: typing these would mean importing the libraries.
export type Foreign = any

export interface LibraryAdapter {
  /** Members that such an object inherits. They are looked up once for each class. */
  readonly inherits?: readonly PropertyKey[]
  /** The name of its class, where its members do not tell. */
  readonly named?: RegExp
  test?(value: Foreign): boolean
  /** Gives a Tensor, Complex, Exact or Known, or a plain value. `copies` gives its items, each as it was yielded. */
  read(value: Foreign, copies: () => Iterable<Foreign>): unknown
  /** The own keys that the library itself sets. Where this is given, any other key is the user's, and is compared. */
  readonly owns?: RegExp
}

export const unavailable = (cure: string): Known => new Known(unreadable({ is: 'unavailable', cure }))
