// Finds a table's separator and decimal mark from its content.
import { count, isLower } from '../../../../base'
import { catching, Damaged } from '../../../faults'
import { cellKind, type DecimalMark, doubleIn } from '../cells'
import type { CellGrid } from '../grid'
import type { TableText } from '../source'
import { BLANKS, Splitter, type Splitting } from '../split'
import { sampleRows, tableShape } from './profile'

/** In order of preference. */
const SEPARATORS = ['\t', ';', ',', BLANKS]
/** A comma that may stand between thousands, or a point that may. */
const THOUSANDS = /^[+-]?[1-9]\d{0,2}[.,]\d{3}$/

interface SeparatorFit {
  readonly separator: string
  /** Lower is better. */
  readonly faults: number[]
  /** The line of the first row, if that has as many cells as one of data. */
  readonly fullTop?: number | undefined
}

/** Undefined if this separator does not split the rows of data. */
function tryOut(source: TableText, splitting: Splitting, decimal: string | undefined): SeparatorFit | undefined {
  const { separator } = splitting
  const grid = catching(Damaged, () => new Splitter(source, splitting))
  if (grid instanceof Damaged) return { separator, faults: [2] }
  const sample = sampleRows(grid)
  const { size, numeric } = tableShape(sample)
  // Blanks are in any prose, so they count only where they set numbers apart.
  if (size < 2 || (separator === BLANKS && numeric.length === 0)) return undefined
  const rows = sample.filter((row) => row.size === size)
  const commas = separator !== ',' || decimal === ','
  // Numbers with another separator between them, as in "5;1", show a wrong split. So does "x," between blanks.
  const isGlued = (cell: string): boolean =>
    /[,;]$/.test(cell) ||
    (/[\s,;]/.test(cell) && cellKind(cell) === 'value' && !(commas && doubleIn(cell, ',') !== undefined))
  const glued = rows.filter(({ index, cells }) => !grid.isQuoted(index) && cells.some(isGlued))
  const misfits = sample.filter((row) => row.size !== size && /\d/.test(row.cells.join()))
  const ragged = misfits.filter(({ index, kinds }) => index > rows[0].index || !kinds.includes('text'))
  const majorFaults = [misfits.length >= sample.length / 2, numeric.length === 0, glued.length >= rows.length / 2]
  const faults = [...majorFaults.map(Number), ragged.length / sample.length]
  return { separator, faults, fullTop: rows[0] === sample[0] ? rows[0].line : undefined }
}

/** Undefined for a table of one column. */
export function findSeparator(
  source: TableText,
  decimal: string | undefined,
  isRow?: Splitting['isRow'],
): string | undefined {
  const { text } = source
  // Beside decimal commas, a comma can separate only cells that are in quotes.
  const commaIsTaken = decimal === ',' && !text.includes('"')
  let best: SeparatorFit | undefined
  for (const separator of SEPARATORS) {
    const occurs = text.includes(separator) || (separator === BLANKS && text.includes('\t'))
    if (!occurs || (separator === ',' && commaIsTaken)) continue
    const trial = tryOut(source, { separator, isSample: true, isRow }, decimal)
    if (!trial) continue
    if (!best || isLower(trial.faults, best.faults)) best = trial
    else if (best.separator === ',' && !decimal && trial.fullTop && !isLower(best.faults, trial.faults)) {
      throw new Damaged(
        `line ${count(trial.fullTop)} suggests that blanks separate the cells, but so may the commas below it`,
        "If those are decimal commas, give `table: { decimal: ',' }`, and otherwise `{ separator: ',' }`.",
      )
    }
    // `x 1,5` can be split in two ways, and only a header over it tells against the comma.
    if (!best.faults.some(Boolean) && (best.separator !== ',' || best.fullTop)) break
  }
  return best?.separator
}

/** The first number that can be read in only one way decides. */
export function findDecimalMark(grid: CellGrid, firstRow: number, text: string): DecimalMark {
  const { separator } = grid
  if (separator === ',' || !text.includes(',') || (separator === BLANKS && /\d\.\d/.test(text))) return '.'
  const unsure = new Set<DecimalMark>()
  for (let row = firstRow; row < grid.rows; row++) {
    for (const cell of grid.row(row)) {
      const mark = cell.includes(',') ? ',' : '.'
      if (!cell.includes(mark) || !Number.isFinite(doubleIn(cell, mark))) continue
      if (!THOUSANDS.test(cell)) return mark
      unsure.add(mark)
    }
  }
  if (!unsure.has(',')) return '.'
  // Semicolons are what spreadsheets use where the comma is the decimal mark. Tabs are used everywhere.
  return separator === ';' && unsure.size === 1 ? ',' : 'unsure'
}
