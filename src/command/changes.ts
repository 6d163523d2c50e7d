// Reads the tokens of a call, and changes a text at their places.
import { closes, opens, type SourceToken } from '../audit'

export interface TextChange {
  readonly start: number
  readonly end: number
  readonly text: string
}

/** The items between the bracket at `from` and the one that closes it. */
export function itemsInside(tokens: readonly SourceToken[], from: number): SourceToken[][] {
  const items: SourceToken[][] = [[]]
  let depth = 0
  for (const token of tokens.slice(from + 1)) {
    if (closes(token) && depth-- === 0) break
    if (opens(token)) depth++
    if (depth === 0 && token.value === ',') items.push([])
    else items[items.length - 1].push(token)
  }
  return items.filter((item) => item.length > 0)
}

export function literalNumber(tokens: readonly SourceToken[] = []): number | undefined {
  const signed = tokens[0]?.value === '-'
  const [literal, more] = tokens.slice(signed ? 1 : 0)
  if (more || literal?.type !== 'NumericLiteral' || literal.value.endsWith('n')) return undefined
  return Number(literal.value.replaceAll('_', '')) * (signed ? -1 : 1)
}

export const replace = (tokens: readonly SourceToken[], text: string): TextChange => ({
  start: tokens[0].start,
  end: tokens[tokens.length - 1].end,
  text,
})
export const append = (tokens: readonly SourceToken[], text: string): TextChange => {
  const { end } = tokens[tokens.length - 1]
  return { start: end, end, text }
}

/** `text` begins at `offset` of the file. */
export function applyChanges(text: string, changes: readonly TextChange[], offset = 0): string {
  let result = ''
  let from = 0
  for (const change of [...changes].sort((a, b) => a.start - b.start)) {
    result += text.slice(from, change.start - offset) + change.text
    from = change.end - offset
  }
  return result + text.slice(from)
}
