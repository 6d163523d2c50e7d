// JSON.stringify leaves these as they are, yet terminals and editors obey them.
const INVISIBLE = /[\u007f-\u009f\u200b-\u200f\u2028-\u202e\u2066-\u2069\ufeff]/g
const PRINTABLE = /^[ !#-[\]-~]*$/

/** A JSON string literal that holds no control character or lone surrogate. */
export function quote(text: string): string {
  if (PRINTABLE.test(text)) return `"${text}"`
  return JSON.stringify(text).replace(INVISIBLE, (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`)
}

export function clip(text: string, length: number): string {
  return text.length > length ? `${text.slice(0, length - 1).replace(/[\ud800-\udbff]$/, '')}…` : text
}

/** Users' text, made safe to stand unquoted in a message. */
export function inert(text: string, length = 80): string {
  const escaped = quote(clip(text, length)).slice(1, -1)
  return clip(escaped.replace(/\\(["\\])/g, '$1'), length)
}

export function numberText(x: number): string {
  return Object.is(x, -0) ? '-0' : String(x)
}

/** A whole number with thousands separators, the same in every locale. */
export function count(n: number): string {
  return n < 1e21 ? String(n).replace(/\B(?=(\d{3})+$)/g, ',') : n.toPrecision(3)
}

export function plural(n: number, noun: string): string {
  return `${count(n)} ${noun}${n === 1 ? '' : 's'}`
}

/** Names a value in a sentence, without looking inside it. */
export function mention(value: unknown): string {
  switch (typeof value) {
    case 'string':
      return quote(clip(value, 60))
    case 'number':
      return numberText(value)
    case 'bigint':
      return `${clip(String(value), 60)}n`
    case 'function':
      return 'a function'
    case 'object':
      return value === null ? 'null' : Array.isArray(value) ? 'an array' : 'an object'
    default:
      return inert(String(value), 60)
  }
}

/** The message of whatever users' code threw. */
export function thrownText(error: unknown): string {
  try {
    return quote(clip(String((error as Error | undefined)?.message ?? error), 160))
  } catch {
    return 'a value that cannot be printed'
  }
}

/** An error or an allowance, to two digits. */
export function roughly(x: number): string {
  if (!Number.isFinite(x) || x === 0) return String(x)
  if (x >= 100 && x < 1e6) return count(Math.round(x))
  const rounded = Number(x.toPrecision(2))
  if (!Number.isFinite(rounded)) return x.toExponential(1).replace('e+', 'e')
  return rounded >= 1e-3 && rounded < 1e6 ? String(rounded) : rounded.toExponential().replace('e+', 'e')
}

/** A number as one would type it in options: every digit, and an exponent where that is shorter. */
export function typed(x: number): string {
  const size = Math.abs(x)
  const scientific = x.toExponential().replace('e+', 'e')
  return size > 0 && (size < 1e-3 || (size >= 1e6 && scientific.length < String(x).length)) ? scientific : numberText(x)
}
