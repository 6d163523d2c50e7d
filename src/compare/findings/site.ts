import { Gap } from '../../tolerance/gap'
import type { Rule } from '../../tolerance/rule'
import { type Pair, Place, type Spot } from './place'
import { restOfCell } from './plot'

/** What the misses of one number, or of one run of numbers, have in common. */
export class Site {
  /** The current values, where they are not the plain numbers in the Gap. */
  shown: { received: unknown; expected: unknown } | undefined = undefined
  /** The library objects that those were read from. */
  given: Pair | undefined = undefined
  /** For a range, its ends. */
  ends: readonly [unknown, unknown] | undefined = undefined
  negated = false
  /** The run is the numbers of one string. */
  inString = false
  /** The index of the item that the current one is out of order with. */
  other = -1
  private spot: Spot | undefined = undefined
  /** The first index that lies in another cell of the plot than the last miss. */
  spotEnd = -1

  constructor(
    readonly kind: 'number' | 'range' | 'order',
    readonly rule: Rule,
    private readonly base: Place | undefined,
    /** A run's index counts through this shape. */
    private readonly shape: readonly number[] = [],
    private readonly lists?: Pair,
  ) {}

  placeAt(index: number): Place | undefined {
    // An iterable's length is not known while it is read.
    if (this.shape[0] === 0) return new Place(this.base, index)
    let place = this.base
    let stride = this.shape.reduce((size, extent) => size * extent, 1)
    for (const extent of this.shape) {
      stride /= extent
      place = new Place(
        place,
        Math.floor(index / stride) % extent,
        extent,
        place === this.base ? this.lists : undefined,
      )
    }
    return place
  }

  /** Indices come in order, so a place is built only once per cell of the plot. */
  spotAt(index: number): Spot | undefined {
    if (index >= this.spotEnd) this.moveTo(index)
    return this.spot
  }

  private moveTo(index: number): void {
    let place = this.placeAt(index)
    this.spot = place?.spot
    this.spotEnd = Infinity
    for (let stride = 1; place && place !== this.base; stride *= place.extent, place = place.parent) {
      if (place === this.spot?.axis) this.spotEnd = (Math.floor(index / stride) + restOfCell(this.spot)) * stride
    }
  }
}

/** Two numbers that do not match. */
export class Miss extends Gap {
  index = 0
  other = -1
  shown: Site['shown'] = undefined

  constructor(public site: Site) {
    super()
  }

  set(gap: Gap, site: Site, index: number): this {
    this.copy(gap)
    this.site = site
    this.index = index
    this.other = site.other
    this.shown = site.shown
    return this
  }

  get place(): Place | undefined {
    return this.site.placeAt(this.index)
  }
}
