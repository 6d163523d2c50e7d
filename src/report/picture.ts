// Draws the error against position, within 80 columns and without colour.
import { clip, count, roughly } from '../base'
import type { Plot } from '../diagnosis'
import { shortPath } from '../findings'
import { joinPhrases, type Phrase } from './phrases'

export const BARS = '▁▂▃▄▅▆▇█'
const SHADES = '░▒▓█'

/** The position on a ramp of glyphs for an error. */
export const levelOn = (ramp: string, error: number, largest: number): number =>
  Math.max(Math.ceil(Math.min(error / largest || 0, 1) * ramp.length) - 1, 0)

export const legendOf = (...entries: Phrase[]): string => joinPhrases('   ', ['  · within tolerance', ...entries])

function titleOf({ subject, rows, columns, strips }: Plot): string {
  const where = subject ? ` in ${shortPath(subject.replace(/^\./, ''), 30)}` : ''
  if (rows === 1) return `Error by index${where}:`
  return `Error by ${strips ? 'column and row' : 'row and column'}${where} (${count(rows)} × ${count(columns)}):`
}

export function plotText(plot: Plot): string {
  const { rows, columns, strips, cells } = plot
  const isMap = rows > 1 && !strips
  const ramp = isMap ? SHADES : BARS
  const errors = cells.flat()
  const largest = Math.max(...errors.filter(Number.isFinite), 0)
  const glyph = (error: number): string => {
    if (error < 0) return '·'
    return error === Infinity ? '!' : ramp[levelOn(ramp, error, largest)]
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
  const scale = `${' '.repeat(margin)}0${last.padStart(cells[0].length * repeat - 1)}`
  const legend = legendOf(
    largest > 0 && `${ramp} off by up to ${roughly(largest)}`,
    errors.includes(Infinity) && '! NaN, infinity or -0',
  )
  return [titleOf(plot), ...lines, scale, legend].join('\n')
}
