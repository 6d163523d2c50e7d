/** A library's object, as far as we know it: by its members, never by its class. */
// biome-ignore lint/suspicious/noExplicitAny: typing these would mean importing the libraries.
export type Foreign = any

export interface LibraryAdapter {
  test(value: Foreign): boolean
  /** Gives a Tensor, Complex, Exact or Known, or a plain value. */
  read(value: Foreign): unknown
}

export function hasMethods(value: Foreign, ...names: string[]): boolean {
  return names.every((name) => typeof value[name] === 'function')
}
