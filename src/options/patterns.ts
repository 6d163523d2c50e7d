// Path patterns, matched one step at a time as the walk goes down.
import { badType, mention } from '../base'
import { Axis, MapKey, type Step, stepText } from '../values'

export const ONE = 1
export const ANY = 2
type Token = string | typeof ONE | typeof ANY

/** A position in a pattern. At its end there is no token, and `payload` applies. */
export interface Cursor<Payload> {
  readonly token: Token | undefined
  readonly next: Cursor<Payload> | undefined
  readonly payload: Payload
}

const STRING = String.raw`"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'`
const STEP = new RegExp(
  [
    String.raw`\.get\((?<key>${STRING}|[^()"']+)\)`,
    String.raw`\[(?:(?<index>\d+|\*\*?)|(?<quoted>${STRING})|(?<symbol>Symbol(?:\.for)?)\((?<description>${STRING})?\))\]`,
    String.raw`\.(?<name>\*\*?|[^.[\]()*"']+)`,
  ].join('|'),
  'y',
)

function unquote(literal: string): string {
  const body = literal.slice(1, -1).replace(/\\.|"/g, (text) => (text === "\\'" ? "'" : text === '"' ? '\\"' : text))
  return JSON.parse(`"${body}"`)
}

// The prefix keeps Map keys and symbols apart from any property name.
const special = (text: string): string => `\0${text}`

function tokenOf({ key, index, quoted, symbol, description, name }: Record<string, string | undefined>): Token {
  const bare = key ?? index ?? name
  if (bare === '*' || bare === '**') return bare === '*' ? ONE : ANY
  if (key) return special(/^["']/.test(key) ? stepText(new MapKey(unquote(key))) : `.get(${key})`)
  if (symbol) return special(`[${symbol}(${description ? JSON.stringify(unquote(description)) : ''})]`)
  return bare ?? unquote(quoted as string)
}

export function parsePattern<Payload>(text: string, payload: Payload): Cursor<Payload> {
  const source = text === '' || /^[.[]/.test(text) ? text : `.${text}`
  const tokens: Token[] = []
  try {
    for (STEP.lastIndex = 0; STEP.lastIndex < source.length; ) {
      const groups = STEP.exec(source)?.groups
      if (!groups) throw new SyntaxError()
      tokens.push(tokenOf(groups))
    }
  } catch {
    const forms = 'items[0].x, items[*].x, **.id, ["odd key"] or prices.get("a")'
    throw badType(
      `\`paths\` cannot read the pattern ${mention(text)}. Write it like ${forms}; a wildcard is a whole step.`,
    )
  }
  const end: Cursor<Payload> = { token: undefined, next: undefined, payload }
  return tokens.reduceRight((next, token) => ({ token, next, payload }), end)
}

/** Adds the cursor and, since `**` may match nothing, those that follow it. */
export function addCursor<Payload>(cursors: Cursor<Payload>[], start: Cursor<Payload> | undefined): void {
  for (let cursor = start; cursor; cursor = cursor.token === ANY ? cursor.next : undefined) {
    if (!cursors.includes(cursor)) cursors.push(cursor)
  }
}

/** The tokens that name this step. */
export function namesOf(step: Step): string[] {
  if (typeof step === 'string' || typeof step === 'number') return [String(step)]
  return step instanceof Axis ? [step.name, String(step.index)] : [special(stepText(step))]
}

export function advance<Payload>(cursors: readonly Cursor<Payload>[], names: readonly string[]): Cursor<Payload>[] {
  const moved: Cursor<Payload>[] = []
  for (const cursor of cursors) {
    if (cursor.token === ANY) addCursor(moved, cursor)
    else if (cursor.token === ONE || names.includes(cursor.token as string)) addCursor(moved, cursor.next)
  }
  return moved
}
