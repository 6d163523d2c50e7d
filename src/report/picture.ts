// Draws the error against position, within 80 columns and without colour.
import { count, roughly } from '../base'
import { type Plot, pathText, shortPath } from '../findings'

const BARS = '▁▂▃▄▅▆▇█'
const SHADES = '░▒▓█'

export function pictureOf({ subject, rows, columns, height, width, cells }: Plot): string[] {
  const ramp = rows === 1 ? BARS : SHADES
  const largest = cells.reduce((max, error) => (error < Infinity && error > max ? error : max), 0)
  const glyph = (error: number | undefined): string => {
    if (error === undefined) return '·'
    return error === Infinity ? '!' : ramp[Math.max(Math.ceil((error / largest || 0) * ramp.length) - 1, 0)]
  }
  // A character is about twice as tall as it is wide.
  const repeat = rows > 1 && width <= 32 ? 2 : 1
  const labelOf = (row: number): string => (rows === 1 ? '' : `${Math.ceil((row * rows) / height)} `)
  const margin = labelOf(height - 1).length + 2
  const lines = Array.from({ length: height }, (_, row) => {
    const marks = Array.from({ length: width }, (_, column) => glyph(cells[row * width + column]).repeat(repeat))
    return labelOf(row).padStart(margin) + marks.join('')
  })
  const where = subject ? ` in ${shortPath(pathText(subject), 30)}` : ''
  const legend = [
    '· within tolerance',
    largest > 0 && `${ramp} off by up to ${roughly(largest)}`,
    cells.includes(Infinity) && '! NaN, infinity or -0',
  ]
  return [
    rows === 1 ? `Error by index${where}:` : `Error by row and column${where} (${count(rows)} × ${count(columns)}):`,
    ...lines,
    `${' '.repeat(margin)}0${String(columns - 1).padStart(width * repeat - 1)}`,
    `  ${legend.filter(Boolean).join('   ')}`,
  ]
}
