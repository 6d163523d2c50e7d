import type { NumberedText } from './numbered-text'

/** A number as it is spelled, with the text around it on its line. The text is raw: escape it before printing. */
interface Excerpt {
  /** Starts with `…` if the line has more. */
  readonly before: string
  readonly number: string
  /** Ends with `…` if the line has more. */
  readonly after: string
  /** Counted from 1. A text of one line has none. */
  readonly line: number | undefined
}

/** Number `index` of the text, with at most `margin` characters on each side. */
export function excerptAt(numbered: NumberedText, index: number, margin: number): Excerpt {
  const { text } = numbered
  const [start, end] = [numbered.starts[index], numbered.ends[index]]
  const lineStart = text.lastIndexOf('\n', start) + 1
  const lineEnd = text.indexOf('\n', end)
  let line = 1
  for (let at = text.indexOf('\n'); at >= 0 && at < start; at = text.indexOf('\n', at + 1)) line++
  const before = text.slice(lineStart, start).trimStart()
  const after = text.slice(end, lineEnd < 0 ? text.length : lineEnd).trimEnd()
  return {
    before: before.length > margin ? `…${before.slice(-margin).replace(/^[\udc00-\udfff]/, '')}` : before,
    number: numbered.spelling(index),
    after: after.length > margin ? `${after.slice(0, margin).replace(/[\ud800-\udbff]$/, '')}…` : after,
    line: line > 1 || lineEnd >= 0 ? line : undefined,
  }
}
