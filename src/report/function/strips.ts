// Draws the error of a function along each of its arguments.
import { inert, roughly, typed } from '../../base'
import type { Argument, Sample } from '../../domain'
import { decimalExponent, powerOfTen } from '../../float'
import { BARS, legendOf, levelOn } from '../picture'

const WIDTH = 64
const MIN_INPUTS = 16
const MAX_STRIPS = 6
/** How far below the largest input that misses a log scale reaches. */
const DECADES = 12

interface StripScale {
  readonly title: string
  readonly from: number
  readonly to: number
  readonly width: number
  /** How far along a value lies, from 0 to 1. */
  share(x: number): number
}

const largestOf = (values: readonly number[]): number => values.reduce((a, b) => (b > a && b < Infinity ? b : a), 0)

/** By value, unless that would squeeze many misses into the cell at 0. */
function scaleOf({ name, min, max, integer, size }: Argument, misses: readonly number[]): StripScale {
  const title = inert(name, 40)
  const [furthest, to] = [largestOf(misses.map(Math.abs)), Math.max(-min, max)]
  if (integer || misses.length < 4 || furthest === 0 || furthest > to / WIDTH) {
    const share = (x: number): number => (x / 2 - min / 2) / (max / 2 - min / 2)
    return { title, from: min, to: max, width: Math.min(size, WIDTH), share }
  }
  // The first cell also takes all that is smaller.
  const from = Math.max(powerOfTen(decimalExponent(furthest) - DECADES), min, -max, Number.MIN_VALUE)
  const share = (x: number): number =>
    Math.max(Math.log(Math.abs(x)) - Math.log(from), 0) / (Math.log(to) - Math.log(from))
  return { title: `${min < 0 ? `|${title}|` : title}, on a log scale`, from, to, width: WIDTH, share }
}

export function stripsOf(args: readonly Argument[], columns: Sample['columns'], misses: Sample['misses']): string {
  if (columns[0].length < MIN_INPUTS || args.every(({ size }) => size < 2)) return ''
  // Where nothing is allowed, no error is a multiple of the allowance.
  const isRelative = misses.some(({ gap }) => gap.excess < Infinity)
  const errors = misses.map(({ gap }) => (isRelative && gap.difference >= 0 ? gap.excess : gap.extent))
  const largest = largestOf(errors)
  // A cell shows the last of these that applies: no input, only matches, an error, or one that no tolerance can help.
  const glyphs = ` ·${BARS}!`
  const glyphFor = (error: number): string => (Number.isNaN(error) ? '!' : BARS[levelOn(BARS, error, largest)])

  const strips = args.slice(0, MAX_STRIPS).flatMap((argument, n) => {
    if (argument.size < 2) return []
    const places = misses.map((miss) => miss.args[n])
    const { title, from, to, width, share } = scaleOf(argument, places)
    const cells = Array<string>(width).fill(' ')
    const mark = (x: number, glyph: string): void => {
      const cell = share(x) === 1 ? width - 1 : Math.floor(share(x) * width)
      // An input of the user's may lie outside the domain.
      if (cell in cells && glyphs.indexOf(glyph) > glyphs.indexOf(cells[cell])) cells[cell] = glyph
    }
    for (const x of columns[n]) mark(x, '·')
    for (const [i, x] of places.entries()) mark(x, glyphFor(errors[i]))
    const [left, right] = [from, to].map((x) => typed(Number.isSafeInteger(x) ? x : Number(x.toPrecision(6))))
    return [`Error by ${title}:`, `  ${cells.join('')}`, `  ${left} ${right.padStart(width - left.length - 1)}`]
  })
  const inSteps = misses.some(({ gap }) => gap.steps >= 0)
  const legend = legendOf(
    largest > 0 && `${BARS} up to ${roughly(largest)}${isRelative ? '× allowed' : inSteps ? ' ULP' : ' off'}`,
    errors.some(Number.isNaN) && '! no tolerance can help',
  )
  return [...strips, legend].join('\n')
}
