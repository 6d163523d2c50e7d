import type { Gap } from '../tolerance'
import { type Path, type PlotPosition, samePath } from './path'

const MAX_WIDTH = 64
const MAX_HEIGHT = 12

function columnOf({ axis }: PlotPosition, width: number): number {
  return Math.floor(((axis.step as number) * width) / axis.extent)
}

/** How many further items of the axis share the spot's cell, itself included. */
export function restOfCell(spot: PlotPosition): number {
  const { step, extent } = spot.axis
  const width = Math.min(extent, MAX_WIDTH)
  return Math.ceil(((columnOf(spot, width) + 1) * extent) / width) - (step as number)
}

/** The largest difference in each cell of a small grid, laid over the first long vector or matrix with a miss. */
export class Plot {
  readonly subject: Path | undefined
  readonly rows: number
  readonly columns: number
  readonly height: number
  readonly width: number
  /** Row by row. A hole is a cell without a miss, and Infinity one that no tolerance can help. */
  readonly cells: number[] = []
  private lastSpot: PlotPosition | undefined = undefined
  private lastCell = -1
  private lastValue = NaN

  constructor(first: PlotPosition) {
    this.subject = first.subject
    this.rows = first.rows
    this.columns = first.axis.extent
    this.height = Math.min(this.rows, MAX_HEIGHT)
    this.width = Math.min(this.columns, MAX_WIDTH)
  }

  paint(spot: PlotPosition, gap: Gap): void {
    if (spot !== this.lastSpot) this.aim(spot)
    if (gap.difference <= this.lastValue) return
    this.lastValue = gap.difference >= 0 ? Math.min(gap.difference, Number.MAX_VALUE) : Infinity
    if (this.lastCell >= 0) this.cells[this.lastCell] = Math.max(this.cells[this.lastCell] ?? 0, this.lastValue)
  }

  private aim(spot: PlotPosition): void {
    const ours = spot.rows === this.rows && samePath(spot.subject, this.subject)
    const row = Math.floor((spot.row * this.height) / this.rows)
    this.lastSpot = spot
    this.lastCell = ours ? row * this.width + columnOf(spot, this.width) : -1
    this.lastValue = NaN
  }

  merge(other: Plot): void {
    if (other.rows !== this.rows || other.width !== this.width || !samePath(other.subject, this.subject)) return
    other.cells.forEach((difference, cell) => {
      this.cells[cell] = Math.max(this.cells[cell] ?? 0, difference)
    })
  }
}
