// The syntax of path patterns.
import { badType, Component, MapKey, mention, type Step, stepText } from '../base'

export const ONE = 1
export const ANY = 2
export type PatternToken = string | typeof ONE | typeof ANY

export const isIndex = (token: PatternToken): boolean => typeof token === 'string' && /^\d+$/.test(token)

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

function tokenOf({ key, index, quoted, symbol, description, name }: Record<string, string | undefined>): PatternToken {
  const bare = key ?? index ?? name
  if (bare === '*' || bare === '**') return bare === '*' ? ONE : ANY
  if (key) return special(/^["']/.test(key) ? stepText(new MapKey(unquote(key))) : `.get(${key})`)
  if (symbol) return special(`[${symbol}(${description ? JSON.stringify(unquote(description)) : ''})]`)
  return bare ?? unquote(quoted as string)
}

export function parsePattern(text: string): PatternToken[] {
  const source = text === '' || /^[.[]/.test(text) ? text : `.${text}`
  const tokens: PatternToken[] = []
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
  return tokens
}

/** The tokens that name this step. */
export function tokensFor(step: Step): string[] {
  if (typeof step === 'string' || typeof step === 'number') return [String(step)]
  return step instanceof Component ? [step.name, String(step.index)] : [special(stepText(step))]
}
