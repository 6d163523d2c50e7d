import { clip } from '../base'
import type { Context } from '../options'
import { type Step, stepText } from '../values'

/** Two values, and how they are to be compared. */
export interface Pair {
  readonly received: unknown
  readonly expected: unknown
  readonly context: Context
}

/** A position in the outermost long vector or matrix around a place. A vector has one row. */
export interface PlotPosition {
  readonly subject: Path | undefined
  /** The step that gave the column. */
  readonly axis: Path
  readonly row: number
  readonly rows: number
}

const LONG = 32

/** A path as a linked list, so that keeping one costs the same at any depth. The root is `undefined`. */
export class Path {
  readonly spot: PlotPosition | undefined

  constructor(
    readonly parent: Path | undefined,
    readonly step: Step,
    /** For an index: the length of the list, and the two lists themselves where hints can work on them. */
    readonly extent = 0,
    readonly lists?: Pair,
  ) {
    this.spot = extent > 0 ? this.locate() : parent?.spot
  }

  private locate(): PlotPosition | undefined {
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

export function samePath(first: Path | undefined, second: Path | undefined): boolean {
  let [a, b] = [first, second]
  for (; a && b && a !== b && a.step === b.step; b = b.parent) a = a.parent
  return a === b
}

export function pathText(path: Path | undefined): string {
  const steps: string[] = []
  for (let link = path; link; link = link.parent) steps.push(stepText(link.step))
  return steps.reverse().join('').replace(/^\./, '')
}

export const ROOT = '(value)'

/** A long path keeps both its ends. */
export function shortPath(path: string, width = 70): string {
  if (path.length <= width) return path
  const half = Math.floor(width / 2)
  return `${clip(path, half)}${path.slice(-half).replace(/^[\udc00-\udfff]/, '')}`
}

export function pathLabel(path: Path | undefined, width?: number): string {
  return shortPath(pathText(path), width) || ROOT
}
