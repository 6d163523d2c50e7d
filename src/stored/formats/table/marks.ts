// Finds a table's separator and decimal mark from its content.
import { isLower } from '../../../base'
import { catching, Damaged } from '../../faults'
import { type DecimalMark, kindOf, numberIn } from './cells'
import { BLANKS, Grid, type Source } from './grid'
import { profileOf, SAMPLE_ROWS } from './profile'

/** In order of preference. */
const SEPARATORS = ['\t', ';', ',', BLANKS]
const SAMPLE_CHARACTERS = 100_000
/** A comma that may stand between thousands, or a point that may. */
const THOUSANDS = /^[+-]?[1-9]\d{0,2}[.,]\d{3}$/

const isSample = (rows: number, characters: number): boolean =>
  rows >= SAMPLE_ROWS || (rows > 4 && characters > SAMPLE_CHARACTERS)

const allowsComma = (separator: string): boolean => separator === ';' || separator === '\t'

/** Lower is better. Undefined if this separator does not split the rows of data. */
function faultsOf(source: Source, separator: string, decimal: string | undefined): number[] | undefined {
  const grid = catching(Damaged, () => new Grid(source, separator, isSample))
  if (grid instanceof Damaged) return [2]
  const { kinds, size, numeric } = profileOf(grid)
  // Blanks are in any prose, so they count only where they set numbers apart.
  if (size < 2 || (separator === BLANKS && numeric.length === 0)) return undefined
  const rows = [...kinds.keys()].filter((row) => grid.size(row) === size)
  const commas = allowsComma(separator) || decimal === ','
  // Numbers with another separator between them, as in "5;1", show a wrong split. So does "x," between blanks.
  const isGlued = (cell: string): boolean =>
    /[,;]$/.test(cell) ||
    (/[\s,;]/.test(cell) && kindOf(cell) === 'value' && !(commas && numberIn(cell, ',') !== undefined))
  const glued = rows.filter((row) => !grid.startsQuoted(row) && grid.row(row, 20).some(isGlued))
  const misfits = [...kinds.keys()].filter((row) => grid.size(row) !== size && /\d/.test(grid.row(row, 20).join()))
  const ragged = misfits.filter((row) => row > rows[0] || !kinds[row].includes('text'))
  const mostly = (some: number[], all: readonly unknown[]): number => Number(some.length >= all.length / 2)
  return [mostly(misfits, kinds), Number(numeric.length === 0), mostly(glued, rows), ragged.length / kinds.length]
}

export function findSeparator(source: Source, decimal: string | undefined): string {
  // Beside decimal commas, a comma can separate only cells that are in quotes.
  const commaIsTaken = decimal === ',' && !source.text.includes('"')
  let best: { separator: string; faults: number[] } | undefined
  for (const separator of SEPARATORS) {
    const occurs = source.text.includes(separator) || (separator === BLANKS && source.text.includes('\t'))
    const faults = occurs && !(separator === ',' && commaIsTaken) && faultsOf(source, separator, decimal)
    if (!faults) continue
    if (!best || isLower(faults, best.faults)) best = { separator, faults }
    if (faults.every((fault) => fault === 0)) break
  }
  return best?.separator ?? (commaIsTaken ? ';' : ',')
}

/** The first number that can be read in only one way decides. */
export function findDecimalMark(grid: Grid, firstRow: number, text: string): DecimalMark {
  if (!allowsComma(grid.separator) || !text.includes(',')) return '.'
  const unsure = new Set<DecimalMark>()
  for (let row = firstRow; row < grid.rows; row++) {
    for (const cell of grid.row(row)) {
      const mark = cell.includes(',') ? ',' : '.'
      if (!cell.includes(mark) || !Number.isFinite(numberIn(cell, mark))) continue
      if (!THOUSANDS.test(cell)) return mark
      unsure.add(mark)
    }
  }
  if (!unsure.has(',')) return '.'
  // Semicolons are what spreadsheets use where the comma is the decimal mark. Tabs are used everywhere.
  return grid.separator === ';' && unsure.size === 1 ? ',' : 'unsure'
}
