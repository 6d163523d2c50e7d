// Draws the error against position, within 80 columns and without colour.
import { clip, count, roughly } from '../base'
import type { Plot } from '../diagnosis'
import { shortPath } from '../findings'

export const BARS = '▁▂▃▄▅▆▇█'
const SHADES = '░▒▓█'

function titleOf({ subject, rows, columns, strips }: Plot): string {
  const where = subject ? ` in ${shortPath(subject.replace(/^\./, ''), 30)}` : ''
  if (rows === 1) return `Error by index${where}:`
  return `Error by ${strips ? 'column and row' : 'row and column'}${where} (${count(rows)} × ${count(columns)}):`
}

export function pictureOf(plot: Plot): string {
  const { rows, columns, strips, cells } = plot
  const isMap = rows > 1 && !strips
  const ramp = isMap ? SHADES : BARS
  const errors = cells.flat()
  const largest = Math.max(...errors.filter(Number.isFinite), 0)
  const glyph = (error: number): string => {
    if (error < 0) return '·'
    return error === Infinity ? '!' : ramp[Math.max(Math.ceil((error / largest || 0) * ramp.length) - 1, 0)]
  }
  // A character is about twice as tall as it is wide.
  const repeat = isMap && cells[0].length <= 32 ? 2 : 1
  const labels = cells.map((_, line) => {
    if (strips) return `${clip(strips[line], 9)} `
    return isMap ? `${Math.ceil((line * rows) / cells.length)} ` : ''
  })
  const margin = 2 + Math.max(...labels.map((label) => label.length))
  const lines = cells.map(
    (line, n) => labels[n].padStart(margin) + line.map((error) => glyph(error).repeat(repeat)).join(''),
  )
  const last = String((strips ? rows : columns) - 1)
  const legend = [
    '· within tolerance',
    largest > 0 && `${ramp} off by up to ${roughly(largest)}`,
    errors.includes(Infinity) && '! NaN, infinity or -0',
  ]
  return [
    titleOf(plot),
    ...lines,
    `${' '.repeat(margin)}0${last.padStart(cells[0].length * repeat - 1)}`,
    `  ${legend.filter(Boolean).join('   ')}`,
  ].join('\n')
}
