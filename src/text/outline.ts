// What two texts must share outside their numbers.
import { type NumberedText, sameText } from './numbered-text'

export const sameGap = (a: NumberedText, b: NumberedText, i: number): boolean =>
  sameText(a.text, a.gapStart(i), a.gapEnd(i), b.text, b.gapStart(i), b.gapEnd(i))

/** Whether the two texts are equal, character for character, outside their numbers, and one grammar takes both. */
export function sameGaps(a: NumberedText, b: NumberedText): boolean {
  if (a.count !== b.count || a.svg.length !== b.svg.length) return false
  if (a.svg.some(({ first, faults }, i) => first !== b.svg[i].first || faults !== b.svg[i].faults)) return false
  for (let i = 0; i <= a.count; i++) if (!sameGap(a, b, i)) return false
  return true
}

const isBlank = (char: string): boolean => char === ' ' || char === '\t'
const STARTS_WORD = /^[\p{L}\d_]/u
const ENDS_WORD = /[\p{L}\d_]$/u

/** Without the blanks beside its numbers. One stays where it parts a number from a word: `5 m` is not `5m`. */
function unpadded(gap: string, afterNumber: boolean, beforeNumber: boolean): string {
  // NumPy pads an imaginary part after its `j`.
  if (afterNumber && /^j[ \t]/.test(gap)) return `j${unpadded(gap.slice(1), true, beforeNumber)}`
  let start = 0
  let end = gap.length
  while (afterNumber && isBlank(gap[start])) start++
  while (beforeNumber && end > start && isBlank(gap[end - 1])) end--
  const core = gap.slice(start, end)
  const before = start > 0 && STARTS_WORD.test(core) ? ' ' : ''
  return before + core + (end < gap.length && ENDS_WORD.test(core.slice(-2)) ? ' ' : '')
}

/** Each gap, less what carries no meaning: SVG's separators and, in aligned text, the padding. */
function plainGaps(numbered: NumberedText): string[] {
  const { text, svg, count, words } = numbered
  const gaps: string[] = []
  let next = 0
  for (let i = 0; i <= count; i++) {
    const end = numbered.gapEnd(i)
    let gap = ''
    for (let at = numbered.gapStart(i); at < end; ) {
      while (next < svg.length && svg[next].end <= at) next++
      const part = svg[next]
      const inside = part?.start <= at
      const stop = Math.min(inside ? part.end : (part?.start ?? end), end)
      if (at === part?.start) gap += `\0${part.faults}\0`
      gap += inside ? text.slice(at, stop).replace(/[\s,]|\\[nrt]/g, '') : text.slice(at, stop)
      at = stop
    }
    gaps.push(words ? unpadded(gap, i > 0, i < count) : gap)
  }
  return gaps
}

/** Two texts have the same outline if they differ only in their numbers and in what carries no meaning. */
export function outlineOf(numbered: NumberedText): string {
  return JSON.stringify(plainGaps(numbered))
}

/** The sign of `-0,75` is no part of a number, since a bound cannot tell it from 0. */
function whereSignIsLost(a: NumberedText, b: NumberedText): [number, number] | undefined {
  const lost = [...a.signCarriers, ...b.signCarriers].find((i) => a.losesSign(i, b, i) || b.losesSign(i, a, i))
  return lost === undefined ? undefined : [a.starts[lost], b.starts[lost]]
}

/** Where, in each, the texts first differ in what no bound can excuse. */
export function whereOutlinesPart(a: NumberedText, b: NumberedText): [number, number] | undefined {
  if (sameGaps(a, b)) return whereSignIsLost(a, b)
  const [ours, theirs] = [plainGaps(a), plainGaps(b)]
  const last = Math.min(a.count, b.count)
  let gap = 0
  while (gap < last && ours[gap] === theirs[gap]) gap++
  if (a.count === b.count && ours[gap] === theirs[gap]) return whereSignIsLost(a, b)
  return whereGapsPart(a, b, gap)
}

/** Where, in each, that gap first differs, or else where it ends. */
export function whereGapsPart(a: NumberedText, b: NumberedText, gap: number): [number, number] {
  let [i, j] = [a.gapStart(gap), b.gapStart(gap)]
  while (a.words && isBlank(a.text[i])) i++
  while (a.words && isBlank(b.text[j])) j++
  for (; i < a.gapEnd(gap) && a.text[i] === b.text[j]; j++) i++
  return [i, j]
}
