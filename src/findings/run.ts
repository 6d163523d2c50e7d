import { Complex, type Numeric, opposite } from '../float'
import { Gap, type Rule } from '../tolerance'
import { Broadcast, sizeOfShape } from '../values'
import { type Pair, Path } from './path'

const NONE: readonly Numeric[] = []

/** Numbers that are compared under one rule: those of a whole array, or a single pair. */
export class Run {
  received: ArrayLike<Numeric> = NONE
  expected: ArrayLike<Numeric> | Broadcast = NONE
  /** How many entries of those two are compared. */
  length = 0
  /** 2 where the entries are the `re` and `im` of complex numbers, interleaved. */
  width = 1
  peak = 0
  /** The current values, where they are not the plain numbers in the Gap. */
  shown: { received: unknown; expected: unknown } | undefined = undefined
  /** The library objects that those were read from. */
  given: Pair | undefined = undefined
  /** For a range, its ends. */
  ends: readonly [unknown, unknown] | undefined = undefined
  negated = false
  /** Where the run is the numbers of one string: the two strings. */
  texts: { received: string; expected: string; words?: boolean } | undefined = undefined
  /** The index of the item that the current one is out of order with. */
  other = -1

  constructor(
    readonly kind: 'number' | 'range' | 'order',
    readonly rule: Rule,
    readonly base: Path | undefined,
    /** A run's index counts through this shape. */
    readonly shape: readonly number[] = [],
  ) {}

  over(received: Run['received'], expected: Run['expected'], length: number, peak: number): this {
    this.received = received
    this.expected = expected
    this.length = length
    this.peak = peak
    return this
  }

  get isComplex(): boolean {
    const { received, expected, width } = this
    const first = expected instanceof Broadcast ? expected.value : expected[0]
    return width === 2 || received[0] instanceof Complex || first instanceof Complex
  }

  /** The pair at an index as the rule saw it: expected is negated, or the nearest point of a range, where that applies. */
  pairAt(index: number): [Numeric, Numeric] {
    const at = (side: ArrayLike<Numeric>): Numeric =>
      this.width === 1 ? side[index] : new Complex(side[2 * index] as number, side[2 * index + 1] as number)
    const received = at(this.received)
    const signed = (x: Numeric): Numeric => (this.negated ? opposite(x) : x)
    const { expected } = this
    return [received, signed(expected instanceof Broadcast ? expected.nearest(signed(received)) : at(expected))]
  }

  pathAt(index: number): Path | undefined {
    // An iterable's length is not known while it is read.
    if (this.shape[0] === 0) return new Path(this.base, index)
    let path = this.base
    let stride = sizeOfShape(this.shape)
    for (const extent of this.shape) {
      stride /= extent
      path = new Path(path, Math.floor(index / stride) % extent)
    }
    return path
  }
}

/** Two numbers that do not match. */
export class Miss extends Gap {
  index = 0
  other = -1
  shown: Run['shown'] = undefined

  constructor(public run: Run) {
    super()
  }

  set(gap: Gap, run: Run, index: number): this {
    this.copy(gap)
    this.run = run
    this.index = index
    this.other = run.other
    this.shown = run.shown
    return this
  }

  get path(): Path | undefined {
    return this.run.pathAt(this.index)
  }
}
