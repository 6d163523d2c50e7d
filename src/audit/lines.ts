// What workers send to the reporter: a tally for each matcher on each line.
import { addNew, addTally, type Tally } from './tally'

/** `file` is absolute. `line` is 0 where the stack had no frame of the user's. */
export interface MatcherLine {
  readonly file: string
  readonly line: number
  readonly matcher: string
}

export interface LineTally extends MatcherLine {
  /** Of each measured call on the line, counted from 1. */
  readonly columns: number[]
  /** The first test that came here, and every test file that did. */
  readonly test: string
  readonly testFiles: string[]
  readonly tally: Tally
}

/** A worker sends one when a test file begins, one when it ends, and one for each call that comes later. */
export interface Batch {
  readonly testFile: string
  readonly event: 'begin' | 'end'
  readonly lines: readonly LineTally[]
  /** The first error that measuring threw, quoted. */
  readonly fault?: string | undefined
  /** Our matchers are registered. */
  readonly hasEntry?: boolean
}

export const lineKey = ({ file, line, matcher }: MatcherLine): string => `${matcher}:${line}:${file}`

export function addLine(lines: Map<string, LineTally>, line: LineTally): void {
  const earlier = lines.get(lineKey(line))
  if (!earlier) {
    lines.set(lineKey(line), line)
    return
  }
  addTally(earlier.tally, line.tally)
  addNew(earlier.columns, line.columns)
  addNew(earlier.testFiles, line.testFiles)
}
