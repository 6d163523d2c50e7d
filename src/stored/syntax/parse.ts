// Parses JSON and our superset of it, without recursion and without evaluating anything.
import { count, mention } from '../../base'
import { setField } from '../../values'
import { Damaged } from '../faults'
import { parseIfJson } from './native'

export interface Grammar {
  readonly words: ReadonlyMap<string, unknown>
  /** Builds `Tag value`. Where this is given, bigints and trailing commas are allowed too, and repeated keys are not. */
  readonly tags?: ReadonlyMap<string, (value: unknown) => unknown>
  /** Builds a number from its text. Default: `Number`. */
  readonly number?: ((text: string) => unknown) | undefined
  /** The number of the text's first line in its file. Default: 1. */
  readonly line?: number
}

export const JSON_WORDS: Grammar['words'] = new Map<string, unknown>([
  ['null', null],
  ['true', true],
  ['false', false],
  // Not JSON, but what Python writes.
  ['NaN', NaN],
  ['Infinity', Infinity],
  ['-Infinity', -Infinity],
])

const NUMBER = /-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?/y
const WORD = /-?[A-Za-z]\w{0,40}/y
const SPACE = /[ \t\r\n]*/y
const PENDING = Symbol('pending')

type Open = { items: unknown[] } | { fields: object; key: string } | { build: (value: unknown) => unknown }

class Parser {
  private readonly open: Open[] = []

  constructor(
    private readonly text: string,
    private readonly grammar: Grammar,
    private at: number,
  ) {}

  private fail(problem: string): never {
    let { line = 1 } = this.grammar
    for (let i = this.text.indexOf('\n'); i >= 0 && i < this.at; i = this.text.indexOf('\n', i + 1)) line++
    const column = this.at - (this.at > 0 ? this.text.lastIndexOf('\n', this.at - 1) : -1)
    throw new Damaged(`at line ${count(line)}, column ${count(column)}, ${problem}`)
  }

  private expected(what: string): never {
    const found =
      this.at < this.text.length ? `found ${mention(this.text.slice(this.at, this.at + 12))}` : 'the text ends'
    this.fail(`${what} should follow, but ${found}`)
  }

  private peek(): string | undefined {
    if (this.text.charCodeAt(this.at) === 32) this.at++
    if (this.text.charCodeAt(this.at) <= 32) this.take(SPACE)
    return this.text[this.at]
  }

  private skip(char: string): boolean {
    const found = this.peek() === char
    if (found) this.at++
    return found
  }

  private take(pattern: RegExp): string | undefined {
    const start = this.at
    pattern.lastIndex = start
    if (!pattern.test(this.text)) return undefined
    this.at = pattern.lastIndex
    return this.text.slice(start, this.at)
  }

  private string(): string {
    const { text } = this
    let end = this.at + 1
    let plain = true
    for (let code = text.charCodeAt(end); code !== 34; code = text.charCodeAt(++end)) {
      if (!(code >= 32)) this.fail('a string is not closed on its line')
      plain &&= code !== 92
      if (code === 92) end++
    }
    try {
      const value = plain ? text.slice(this.at + 1, end) : JSON.parse(text.slice(this.at, end + 1))
      this.at = end + 1
      return value
    } catch {
      this.fail('a string has a bad escape')
    }
  }

  private key(fields?: object): string {
    if (this.peek() !== '"') this.expected('a key in double quotes')
    const key = this.string()
    if (this.grammar.tags && fields && Object.hasOwn(fields, key)) this.fail(`the key ${mention(key)} stands twice`)
    if (!this.skip(':')) this.expected('a colon')
    return key
  }

  private number(digits: string): unknown {
    const { tags, number = Number } = this.grammar
    if (!tags || this.text[this.at] !== 'n' || /[.eE]/.test(digits)) return number(digits)
    this.at++
    return BigInt(digits)
  }

  /** A whole value, or PENDING if a container or a tag was opened. */
  private start(): unknown {
    const char = this.peek()
    if (char === '"') return this.string()
    if (char === '[' || char === '{') {
      this.at++
      if (this.skip(char === '[' ? ']' : '}')) return char === '[' ? [] : {}
      this.open.push(char === '[' ? { items: [] } : { fields: {}, key: this.key() })
      return PENDING
    }
    const { words, tags } = this.grammar
    const digits = this.take(NUMBER)
    if (digits !== undefined) return this.number(digits)
    const word = this.take(WORD) ?? ''
    if (words.has(word)) return words.get(word)
    const build = tags?.get(word)
    if (!build) {
      this.at -= word.length
      this.expected('a value')
    }
    this.open.push({ build })
    return PENDING
  }

  /** Puts a finished value into what is open. Returns that, if it is now finished too. */
  private finish(top: Open, value: unknown): unknown {
    if ('build' in top) {
      this.open.pop()
      try {
        return top.build(value)
      } catch (error) {
        if (error instanceof Damaged) this.fail(error.message)
        throw error
      }
    }
    const isList = 'items' in top
    if (isList) top.items.push(value)
    else setField(top.fields, top.key, value)
    const closer = isList ? ']' : '}'
    if (this.skip(',') && !(this.grammar.tags && this.peek() === closer)) {
      if (!isList) top.key = this.key(top.fields)
      return PENDING
    }
    if (!this.skip(closer)) this.expected(`a comma or ${closer}`)
    this.open.pop()
    return isList ? top.items : top.fields
  }

  parse(): unknown {
    for (;;) {
      let value = this.start()
      while (value !== PENDING && this.open.length > 0) value = this.finish(this.open[this.open.length - 1], value)
      if (value === PENDING) continue
      if (this.peek() !== undefined) this.expected('nothing')
      return value
    }
  }
}

export function parseText(text: string, grammar: Grammar, from = 0): unknown {
  return (grammar.tags && parseIfJson(text.slice(from))) ?? new Parser(text, grammar, from).parse()
}
