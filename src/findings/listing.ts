// All the numbers of a comparison, in order. Those of an array stay where they are, and single ones go into columns.
import type { Rule } from '../tolerance'
import { sizeOfShape } from '../values'
import { Link, MAX_OUTLINED_DEPTH, type Outline, Outliner, pathBelow } from './outline'
import type { Path } from './path'
import { Run } from './run'

/** A run takes a few hundred bytes, a link of the outline about a hundred, and a number in a column 16. */
const MAX_RUNS = 1_000_000
const MAX_LINKS = 2_000_000
const MAX_SINGLES = 8_000_000
// Records whose fields have bounds of their own take turns among a few rules.
const LOOK_BACK = 8
// Up to 8 doubles, a typed array is cheap to make.
const [MIN_ROOM, MAX_ROOM] = [8, 131_072]

/** Single numbers under one rule. When these are full, larger ones take over, so that nothing is copied. */
class Singles extends Run {
  override readonly received: Float64Array
  override readonly expected: Float64Array

  constructor(
    rule: Rule,
    room: number,
    private readonly listing: Listing,
  ) {
    super('number', rule, undefined)
    this.received = new Float64Array(room)
    this.expected = new Float64Array(room)
  }

  override pathAt(index: number): Path | undefined {
    return this.listing.pathOf(this, index)
  }
}

/** Numbers that follow each other both in the listing and in one run. */
interface Pieces {
  readonly runs: Run[]
  /** Where each begins: in the listing, and in its run. */
  readonly starts: number[]
  readonly offsets: number[]
}

export class Listing {
  readonly runs: Run[] = []
  readonly pieces: Pieces = { runs: [], starts: [], offsets: [] }
  /** How many numbers it has placed. A complex one counts as two. */
  size = 0
  /** How many of those lie outside arrays. */
  singles = 0
  private readonly outliner = new Outliner()

  /** Past these limits, numbers are left out. */
  get isFull(): boolean {
    return this.runs.length >= MAX_RUNS || this.singles >= MAX_SINGLES || this.outliner.links >= MAX_LINKS
  }

  get outline(): Outline {
    return this.outliner.finish()
  }

  addRun(run: Run): void {
    if (this.isFull) return
    const length = run.length / run.width
    const block = this.outliner.block(sizeOfShape(run.shape) === length ? run.shape : [length], run.isComplex)
    this.push(run, block.size)
    this.outliner.place(run.base, block)
  }

  addNumber(path: Path | undefined, received: number, expected: number, rule: Rule, peak: number): void {
    if (path && path.depth > MAX_OUTLINED_DEPTH)
      this.addRun(new Run('number', rule, path).over([received], [expected], 1, peak))
    else if (!this.isFull) {
      this.pushNumber(received, expected, rule, peak)
      this.outliner.place(path, this.outliner.single)
    }
  }

  private push(run: Run, size: number): void {
    this.runs.push(run)
    this.beginPiece(run, 0)
    this.size += size
  }

  private pushNumber(received: number, expected: number, rule: Rule, peak: number): void {
    const columns = this.columnsFor(rule, peak)
    const { runs } = this.pieces
    if (runs.length === 0 || runs[runs.length - 1] !== columns) this.beginPiece(columns, columns.length)
    columns.received[columns.length] = received
    columns.expected[columns.length++] = expected
    this.size++
    this.singles++
  }

  private columnsFor(rule: Rule, peak: number): Singles {
    const { runs } = this
    let room = MIN_ROOM
    for (let i = runs.length - 1; i >= 0 && i >= runs.length - LOOK_BACK && room === MIN_ROOM; i--) {
      const run = runs[i]
      if (!(run instanceof Singles) || run.rule !== rule || run.peak !== peak) continue
      if (run.length < run.received.length) return run
      room = Math.min(4 * run.length, MAX_ROOM)
    }
    const columns = new Singles(rule, room, this)
    columns.peak = peak
    runs.push(columns)
    return columns
  }

  private beginPiece(run: Run, offset: number): void {
    this.pieces.runs.push(run)
    this.pieces.starts.push(this.size)
    this.pieces.offsets.push(offset)
  }

  /** Takes in the listing of a trial. */
  merge(other: Listing): void {
    if (this.isFull) return
    const { runs, starts, offsets } = other.pieces
    for (const [n, run] of runs.entries()) {
      const size = (starts[n + 1] ?? other.size) - starts[n]
      if (!(run instanceof Singles)) this.push(run, size)
      else
        for (let i = offsets[n]; i < offsets[n] + size; i++)
          this.pushNumber(run.received[i], run.expected[i], run.rule, run.peak)
    }
    this.outliner.merge(other.outliner)
  }

  pathOf(run: Run, offset: number): Path | undefined {
    const { runs, starts, offsets } = this.pieces
    let piece = runs.length - 1
    while (runs[piece] !== run || offsets[piece] > offset) piece--
    let index = starts[piece] + offset - offsets[piece]
    let path: Path | undefined
    for (let link = this.outline; link instanceof Link; link = link.inner) {
      while ((link.before as Link).size > index) link = link.before as Link
      index -= (link.before as Link).size
      path = pathBelow(path, link.step)
    }
    return path
  }
}
