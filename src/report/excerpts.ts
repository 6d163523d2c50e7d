// The text around a number that misses inside a string.
import { count, inert } from '../base'
import type { Miss } from '../findings'
import { excerptAt, findNumbers, type NumberedText } from '../text'
import type { Colours } from './phrases'

const MARGIN = 20

/** Finding the numbers reads the whole text, so it is done once for all the rows of a message. */
export class Excerpts {
  private readonly found = new Map<string, NumberedText>()

  constructor(private readonly colours: Colours) {}

  linesFor({ run: { texts }, index }: Miss): string[] {
    if (!texts) return []
    return (['received', 'expected'] as const).map((side) => {
      const numbered = this.found.get(texts[side]) ?? findNumbers(texts[side], texts.words && 'words')
      this.found.set(texts[side], numbered)
      const { before, number, after, line } = excerptAt(numbered, index, MARGIN)
      const shown = `${inert(before, 60)}${this.colours[side](inert(number, 40))}${inert(after, 60)}`
      return `    ${side}${line ? `, line ${count(line)}` : ''}: ${shown}`
    })
  }
}
