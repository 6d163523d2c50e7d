// Reads a test file's text: where a call stands, and what is written around it.
import jsTokens from 'js-tokens'
import { node } from '../channel'
import type { LineTally } from '../lines'

export interface SourceToken {
  readonly type: string
  readonly value: string
  readonly start: number
  readonly end: number
}

const BLANK = /^(WhiteSpace|LineTerminatorSequence)$|Comment$/
const IGNORE = /^\/[/*]\s*expect-approx-ignore(?![\w-])/
const TEST = /(?<=(?:^|[{;>)])[^\S\n]*)(?:test|it)(?=[.(])/gm

export const opens = ({ type, value }: SourceToken): boolean => type === 'TemplateHead' || /^[([{]$/.test(value)
export const closes = ({ type, value }: SourceToken): boolean => type === 'TemplateTail' || /^[)\]}]$/.test(value)
const hasNaN = (tokens: readonly SourceToken[]): boolean => tokens.some(({ value }) => value === 'NaN')

export class SourceFile {
  /** Most files have no such comment, and so need no tokens. */
  private readonly mayIgnore: boolean
  private readonly starts: number[]

  constructor(readonly text: string) {
    this.mayIgnore = text.includes('expect-approx-ignore')
    this.starts = [0, ...Array.from(text.matchAll(/\r\n|[\r\n\u2028\u2029]/g), (end) => end.index + end[0].length)]
  }

  /** A file that cannot be read is taken for an empty one. */
  static of(file: string): SourceFile {
    try {
      return new SourceFile(node('fs').readFileSync(file, 'utf8'))
    } catch {
      return new SourceFile('')
    }
  }

  private startOf(line: number): number {
    return this.starts[Math.max(line - 1, 0)] ?? this.text.length
  }

  private lineText(line: number): string {
    return this.text.slice(this.startOf(line), this.startOf(line + 1))
  }

  private *tokens(from: number, to = this.text.length): Generator<SourceToken & { closed?: boolean }> {
    let start = from
    for (const token of jsTokens(this.text.slice(from, to), { jsx: true })) {
      const end = start + token.value.length
      yield { ...token, start, end }
      start = end
    }
  }

  /** The tokens from the matcher's name to its closing parenthesis, if the call can be told for certain. */
  callAt(line: number, column: number, matcher: string): SourceToken[] | undefined {
    const start = this.startOf(line)
    const at = start + column - 1
    // Under `.resolves`, Vitest points at that word or just before it.
    const lead = /^(?:.{0,2}(?:resolves|rejects)\s*\.\s*)?/s.exec(this.text.slice(at, at + 200))?.[0] ?? ''
    const there = this.callFrom(at + lead.length, matcher)
    if (there) return there
    // Hosts differ on whether a byte order mark is a column, and source maps can be wrong.
    const names = [...this.tokens(start, this.startOf(line + 1))].filter(({ value }) => value === matcher)
    return names.length === 1 ? this.callFrom(names[0].start, matcher) : undefined
  }

  private callFrom(start: number, matcher: string): SourceToken[] | undefined {
    if (!this.text.startsWith(matcher, start)) return undefined
    const call: SourceToken[] = []
    let depth = 0
    for (const token of this.tokens(start)) {
      if (token.closed === false || /^JSX|Invalid/.test(token.type)) return undefined
      if (BLANK.test(token.type)) continue
      call.push(token)
      if (call.length === 2 && (token.value !== '(' || call[0].value !== matcher)) return undefined
      if (opens(token)) depth++
      if (closes(token) && --depth === 0) return call
    }
    return undefined
  }

  /** The `test` or `it` in which this place stands, if it surely stands in one. `table` is that of its `each`. */
  testAround(place: number): { title: SourceToken[]; table: SourceToken[] } | undefined {
    const head = [...this.text.slice(0, place).matchAll(TEST)].at(-1)
    if (!head) return undefined
    const table: SourceToken[] = []
    const args: SourceToken[] = []
    let [depth, before] = [0, '.']
    for (const token of this.tokens(head.index, place)) {
      if (BLANK.test(token.type)) continue
      if (depth > 0) args.push(token)
      else if (before === '.' || /^[.(`]/.test(token.value)) for (const earlier of args.splice(0)) table.push(earlier)
      else return undefined
      depth += Number(opens(token)) - Number(closes(token))
      before = token.value
    }
    const end = args.findIndex(({ value }) => value === ',')
    return depth > 0 && end > 0 ? { title: args.slice(0, end), table } : undefined
  }

  /** An assertion that is spread over several lines begins at its `expect`. */
  private firstLineOf(line: number): number {
    if (!/^\s*[.)\]}]/.test(this.lineText(line))) return line
    const indent = (n: number): number => this.lineText(n).search(/\S/)
    for (let first = line - 1; first > 0; first--) {
      const outer = indent(first) >= 0 && indent(first) <= indent(line)
      if (outer && !/^\s*([.)\]}]|\/[/*])/.test(this.lineText(first))) return first
    }
    return line
  }

  /** The tokens of a whole assertion, to the end of its last line. `call` is the first, and `end` that of the last. */
  private assertionAt({ line, columns, matcher }: LineTally): {
    tokens: SourceToken[]
    call: SourceToken[] | undefined
    end: number
  } {
    const calls = columns.map((column) => this.callAt(line, column, matcher))
    const end = Math.max(this.startOf(line) + 1, ...calls.map((call) => call?.at(-1)?.end ?? 0))
    const lineEnd = this.starts.find((start) => start >= end)
    return { tokens: [...this.tokens(this.startOf(this.firstLineOf(line)), lineEnd)], call: calls[0], end }
  }

  isIgnored(line: LineTally): boolean {
    if (!this.mayIgnore) return false
    const above = this.lineText(this.firstLineOf(line.line) - 1).trim()
    return IGNORE.test(above) || this.assertionAt(line).tokens.some(({ value }) => IGNORE.test(value))
  }

  /** In the assertion itself, or in the table that its test is run on. */
  saysNaN(line: LineTally): boolean {
    const { tokens, call, end } = this.assertionAt(line)
    // Another assertion may share the line.
    const from = tokens.filter(({ value, start }) => value === 'expect' && start < (call?.[0].start ?? 0)).at(-1)
    const own = call ? tokens.filter(({ start }) => start >= (from?.start ?? 0) && start < end) : tokens
    return hasNaN(own) || hasNaN(this.testAround(call?.[0].start ?? end)?.table ?? [])
  }
}
