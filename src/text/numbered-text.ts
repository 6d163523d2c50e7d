import { valueAt } from './literal'

/** A text and the numbers in it. Gap `i` is the text before number `i`; the last gap follows the last number. */
export class NumberedText {
  readonly values: number[] = []
  readonly starts: number[] = []
  readonly ends: number[] = []
  /** The start and the end, in turn, of each part that follows SVG's grammar. */
  readonly svg: number[] = []

  constructor(readonly text: string) {}

  get count(): number {
    return this.values.length
  }

  add(start: number, end: number): void {
    const value = valueAt(this.text, start, end)
    if (Number.isNaN(value)) return
    this.values.push(value)
    this.starts.push(start)
    this.ends.push(end)
  }

  /** Forgets all but the first numbers. */
  keep(count: number): void {
    this.values.length = count
    this.starts.length = count
    this.ends.length = count
  }

  largest(): number {
    return this.values.reduce((largest, x) => Math.max(largest, Math.abs(x)), 0)
  }

  spelling(index: number): string {
    return this.text.slice(this.starts[index], this.ends[index])
  }

  gapStart(index: number): number {
    return index === 0 ? 0 : this.ends[index - 1]
  }

  gapEnd(index: number): number {
    return index === this.count ? this.text.length : this.starts[index]
  }
}

/** Whether two stretches of text are the same, without making a string of either. */
export function sameText(a: string, aStart: number, aEnd: number, b: string, bStart: number, bEnd: number): boolean {
  const length = aEnd - aStart
  if (length !== bEnd - bStart) return false
  // Numbers that drift differ in their last digits.
  for (let i = length - 1; i >= 0; i--) if (a.charCodeAt(aStart + i) !== b.charCodeAt(bStart + i)) return false
  return true
}

/** Whether the two texts are equal, character for character, outside their numbers. */
export function sameGaps(a: NumberedText, b: NumberedText): boolean {
  if (a.count !== b.count) return false
  for (let i = 0; i <= a.count; i++) {
    if (!sameText(a.text, a.gapStart(i), a.gapEnd(i), b.text, b.gapStart(i), b.gapEnd(i))) return false
  }
  return true
}

/** Each gap, less SVG's separators, which carry no meaning. */
function plainGaps(numbered: NumberedText): string[] {
  const { text, svg, count } = numbered
  const gaps: string[] = []
  let edge = 0
  for (let i = 0; i <= count; i++) {
    const end = numbered.gapEnd(i)
    let gap = ''
    for (let at = numbered.gapStart(i); at < end; ) {
      while (edge < svg.length && svg[edge] <= at) edge++
      const stop = edge < svg.length ? Math.min(svg[edge], end) : end
      gap += edge % 2 === 1 ? text.slice(at, stop).replace(/[\s,]|\\[nrt]/g, '') : text.slice(at, stop)
      at = stop
    }
    gaps.push(gap)
  }
  return gaps
}

/** Two texts have the same outline if they differ only in their numbers and in SVG's separators. */
export function outlineOf(numbered: NumberedText): string {
  return JSON.stringify(plainGaps(numbered))
}

/** Where, in each, the outlines first differ. Undefined if they are the same. */
export function whereOutlinesPart(a: NumberedText, b: NumberedText): [number, number] | undefined {
  if (sameGaps(a, b)) return undefined
  const [ours, theirs] = [plainGaps(a), plainGaps(b)]
  const last = Math.min(a.count, b.count)
  let gap = 0
  while (gap < last && ours[gap] === theirs[gap]) gap++
  if (a.count === b.count && ours[gap] === theirs[gap]) return undefined
  const [i, j] = [a.gapStart(gap), b.gapStart(gap)]
  let alike = 0
  while (i + alike < a.gapEnd(gap) && a.text[i + alike] === b.text[j + alike]) alike++
  return [i + alike, j + alike]
}
