import type { Context } from '../options/context'
import { type Step, stepText } from '../values/step'

/** Two values, and how they are to be compared. */
export interface Pair {
  readonly received: unknown
  readonly expected: unknown
  readonly context: Context
}

/** A position in the outermost long vector or matrix around a place. A vector has one row. */
export interface Spot {
  readonly subject: Place | undefined
  /** The step that gave the column. */
  readonly axis: Place
  readonly row: number
  readonly rows: number
}

const LONG = 32

/** A path as a linked list, so that keeping one costs the same at any depth. The root is `undefined`. */
export class Place {
  readonly spot: Spot | undefined

  constructor(
    readonly parent: Place | undefined,
    readonly step: Step,
    /** For an index: the length of the list, and the two lists themselves where hints can work on them. */
    readonly extent = 0,
    readonly lists?: Pair,
  ) {
    this.spot = extent > 0 ? this.locate() : parent?.spot
  }

  private locate(): Spot | undefined {
    const { parent, extent } = this
    const outer = parent?.spot
    if (parent && parent.extent > 1 && (!outer || (outer.axis === parent && outer.rows === 1))) {
      // A long list of short tuples reads better as a vector.
      const wide = extent >= (parent.extent < LONG ? 4 : 8) && extent * parent.extent >= 16
      if (wide) return { subject: parent.parent, axis: this, row: parent.step as number, rows: parent.extent }
    }
    return outer ?? (extent >= LONG ? { subject: parent, axis: this, row: 0, rows: 1 } : undefined)
  }
}

export function samePlace(first: Place | undefined, second: Place | undefined): boolean {
  let [a, b] = [first, second]
  for (; a && b && a !== b && a.step === b.step; b = b.parent) a = a.parent
  return a === b
}

export function pathText(place: Place | undefined): string {
  const steps: string[] = []
  for (let link = place; link; link = link.parent) steps.push(stepText(link.step))
  return steps.reverse().join('').replace(/^\./, '')
}
