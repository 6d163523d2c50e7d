// The matchers as users see them. Each entry merges these into its host's own types.
import type { Interval } from '../domain'
import type {
  ApproxOptions,
  Bounds,
  DeclaredBounds,
  Direction,
  MonotonicOptions,
  SomeBoundUnless,
  Tolerance,
} from '../options'
import type { FileOptions } from '../stored'

/** A number, a bigint, arrays of them nested to any depth, or an object that an adapter reads as such. */
type NumericData = number | bigint | object

interface RangeOptions extends Tolerance, Pick<ApproxOptions, 'adapters' | 'outliers' | 'paths'> {}

/** The options of `toMatchSnapshotApprox`. */
export interface SnapshotOptions extends ApproxOptions {
  /** Is added to the entry's name, as in `toMatchSnapshot`. */
  hint?: string | undefined
}

type Intervals = Interval | readonly Interval[] | readonly [Interval, ...Interval[]]

/** A number for each interval of a domain. */
type ArgumentsOver<Over> = [Over] extends [never]
  ? number[]
  : [Over] extends [Interval]
    ? [x: number]
    : Over extends readonly unknown[]
      ? { -readonly [N in keyof Over]: number }
      : never

type InputOver<Over> = [Over] extends [never]
  ? number | readonly number[]
  : [Over] extends [Interval]
    ? number | readonly [number]
    : readonly number[]

/** The options of `toApproximate`. It needs a bound, and `over` or `at`. */
interface FunctionOptions<Over, Declared> extends WithinOptions<Declared> {
  /** The domain, ends included: `[min, max]` or `{ min, max }` for one argument, and a list of those for several. */
  over?: Over | undefined
  /** Inputs to try first: numbers, or lists of arguments. Without `over` they are the only ones. */
  at?: ArrayLike<InputOver<Over>> | undefined
  /** How many inputs of `over` to try. Default: 2,000. */
  samples?: number | undefined
}

/** An interface, so that a type error prints its name and not its definition. */
interface WithinOptions<Declared> extends Omit<ApproxOptions, keyof Bounds>, DeclaredBounds<Declared> {}

/** Declare `toBeWithin<Declared extends number = never>` with these, and options with no bound do not compile. */
export type WithinArguments<Declared extends number = number> = [
  expected: NumericData,
  options: WithinOptions<Declared> & SomeBoundUnless<Declared>,
]

/** All but `toBeWithin`, which each entry declares itself: inherited, jest-extended's would hide it. */
export interface ValueMatchers<R> {
  /** Each number is at most `ulps` floats from its expected one. Default: 4. */
  toBeUlpClose(expected: NumericData, ulps?: number | bigint | Omit<ApproxOptions, 'period' | 'rtol' | 'atol'>): R
  /** As `toEqual`, with a tolerance for the numbers. Without a bound, the defaults of their format apply. */
  toDeepEqualApprox(expected: unknown, options?: ApproxOptions): R
  /** As `toMatchObject`, with a tolerance for the numbers. */
  toMatchObjectApprox(expected: object, options?: ApproxOptions): R
  /** Some member of an array, typed array or Set, or some key of a Map, is close to the item. */
  toContainApprox(item: unknown, options?: ApproxOptions): R
  /** Each number is inside `[min, max]`, or close to an end. An end may be infinite. */
  toBeBetweenApprox(min: NumericData, max: NumericData, options?: RangeOptions): R
  /** The sequence never turns back, or only by what the bounds allow. Default: increasing, and exact. */
  toBeMonotonic(direction?: Direction, options?: MonotonicOptions): R
  /** The sequence never turns back, or only by what the bounds allow. Default: increasing, and exact. */
  toBeMonotonic(options: MonotonicOptions): R
  /** The function gives what `reference` does, within a bound, on inputs from all over a domain. */
  toApproximate<Over extends Intervals = never, Declared extends number = never>(
    reference: (...args: ArgumentsOver<Over>) => unknown,
    options: FunctionOptions<Over, Declared> & SomeBoundUnless<Declared>,
  ): R
  /** As `toHaveBeenCalledWith`, with a tolerance for the numbers. Wrap an argument in `approx()` to give it options. */
  toHaveBeenCalledWithApprox(...args: unknown[]): R
  /** As `toHaveBeenLastCalledWith`, with a tolerance for the numbers. */
  toHaveBeenLastCalledWithApprox(...args: unknown[]): R
  /** As `toHaveBeenNthCalledWith`, with a tolerance for the numbers. `n` counts from 1. */
  toHaveBeenNthCalledWithApprox(n: number, ...args: unknown[]): R
}

export interface StoredMatchers<R> {
  /** As `toMatchSnapshot`, but stored in full precision and compared with a tolerance. */
  toMatchSnapshotApprox(options?: SnapshotOptions): R
  /** Compares with a reference file: JSON, a table, tensors, a WAV file or text. The path is relative to the test file. */
  toMatchFileApprox(path: string | { readonly href: string }, options?: FileOptions): R
}

/** Every matcher, for merging into the types of a host that has no entry of its own. */
export interface ApproxMatchers<R = void> extends ValueMatchers<R>, StoredMatchers<R> {
  /** Each number is close to its expected one, under options that hold a bound such as `abs` or `rel`. */
  toBeWithin<Declared extends number = never>(...args: WithinArguments<Declared>): R
}
