import { clip, type Step, stepText } from '../base'
import type { Context } from '../context'

/** Two values, and how they are to be compared. */
export interface Pair {
  readonly received: unknown
  readonly expected: unknown
  readonly context: Context
}

/** A path as a linked list, so that keeping one costs the same at any depth. The root is `undefined`. */
export class Path {
  readonly depth: number

  constructor(
    readonly parent: Path | undefined,
    readonly step: Step,
  ) {
    this.depth = parent ? parent.depth + 1 : 1
  }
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
