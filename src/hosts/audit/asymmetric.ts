// The insides of the hosts' own asymmetric matchers.

interface AsymmetricFields {
  /** What it was given to expect and, for `closeTo`, the digits. */
  readonly sample: unknown
  readonly precision?: number
  /** It comes from `expect.not`. */
  readonly inverse: boolean
}

/** Gives the verdict in place of the matcher, whose own is `matches()`. */
type Interceptor = (matcher: AsymmetricFields, received: unknown, matches: () => boolean) => boolean

/** Intercepts all that `expect[name]` makes, if the host has that. The function returned ends this. */
export function interceptAsymmetric(expect: object, name: string, intercept: Interceptor): () => void {
  const prototype = Object.getPrototypeOf((expect as Record<string, (sample: number) => object>)[name]?.(0) ?? {})
  const original = prototype.asymmetricMatch
  if (!original) return () => {}
  prototype.asymmetricMatch = function (received: unknown, ...rest: unknown[]): boolean {
    return intercept(this, received, () => original.call(this, received, ...rest))
  }
  return () => {
    prototype.asymmetricMatch = original
  }
}

/** What an asymmetric matcher compares exactly. Only `arrayContaining` and `objectContaining` have any such part. */
export function exactPartsOf(matcher: object): unknown[] {
  const { sample, inverse } = matcher as AsymmetricFields
  return !inverse && /^(Array|Object)Containing$/.test(String(matcher)) ? [sample] : []
}
