// Refuses what is not an options object or holds an unknown key, and guesses what was meant.
import { badType, mention } from '../base'
import { BOUND_KEYS } from './bounds'

export type Given = Readonly<Record<string, unknown>>

export const TOLERANCE_KEYS = [...BOUND_KEYS, 'relativeTo', 'nan', 'signedZero', 'wholeNumbers', 'format'] as const
export const DATA_KEYS = [
  'paths',
  'period',
  'unordered',
  'cyclic',
  'flat',
  'upToSign',
  'numbersInStrings',
  'outliers',
] as const

const OTHER_KEYS = ['strictTypes', 'adapters', 'direction', 'strict', 'by', 'hint']
const EVERY_KEY: readonly string[] = [...TOLERANCE_KEYS, ...DATA_KEYS, ...OTHER_KEYS]

// What NumPy, pytest, chai, Catch2 and others call our options, in lower case without underscores.
const FOREIGN_NAMES: Readonly<Record<string, string>> = {
  abs: 'abstol absolute absolutetolerance epsilon eps tol tolerance delta margin threshold within',
  rel: 'reltol relative relativetolerance',
  percent: 'pct percentage',
  ulps: 'ulp maxulp maxulps nulp',
  decimals: 'decimal digits numdigits precision places',
  significantDigits: 'significant sigfigs sigdigits significantfigures',
  wholeNumbers: 'integers ints exactintegers',
  nan: 'equalnan nanok nans',
  format: 'dtype type',
  strictTypes: 'strict',
  strict: 'strictly',
  unordered: 'ignoreorder anyorder',
  cyclic: 'ring rotate rotated circular',
  flat: 'flatten flattened ravel',
  paths: 'ignore exclude',
  direction: 'order increasing decreasing',
  by: 'key',
  hint: 'name',
}

/** Whether one slip of the finger (a letter wrong, dropped, added or swapped) turns one word into the other. */
function oneSlipApart(a: string, b: string): boolean {
  let i = 0
  while (i < a.length && a[i] === b[i]) i++
  const swapped = a[i] === b[i + 1] && a[i + 1] === b[i] && a.slice(i + 2) === b.slice(i + 2)
  return swapped || a.slice(i + 1) === b.slice(i + 1) || a.slice(i + 1) === b.slice(i) || a.slice(i) === b.slice(i + 1)
}

function likelyIntent(key: string, allowed: readonly string[]): string | undefined {
  const word = key.toLowerCase().replace(/[_-]/g, '')
  return (
    allowed.find((name) => FOREIGN_NAMES[name]?.split(' ').includes(word)) ??
    allowed.find((name) => oneSlipApart(word, name.toLowerCase()))
  )
}

function unknownKey(key: string, allowed: readonly string[], owner: string): TypeError {
  const intent = likelyIntent(key, allowed)
  const lead = EVERY_KEY.includes(key)
    ? `${mention(key)} has no meaning for ${owner}.`
    : `${owner} has no option ${mention(key)}.`
  return badType(`${lead} ${intent ? `Did you mean \`${intent}\`?` : `It takes: ${allowed.join(', ')}.`}`)
}

export function checkKeys(options: unknown, allowed: readonly string[], owner: string): Given {
  if (options === undefined) return {}
  if (typeof options === 'number') {
    const asShare = options < 1 ? ` or { rel: ${options} }` : ''
    const other = Number.isInteger(options) ? ` or { decimals: ${options} }` : asShare
    const example = allowed.includes('rel') ? ` Say what it is: { abs: ${options} }${other}.` : ''
    throw badType(`${owner} takes an options object, not the bare number ${options}.${example}`)
  }
  // A Map or a Promise has no keys to complain about, and would pass for "no options".
  if (Object.prototype.toString.call(options) !== '[object Object]') {
    throw badType(`the options of ${owner} must be a plain object, but were ${mention(options)}.`)
  }
  for (const key in options as Given) if (!allowed.includes(key)) throw unknownKey(key, allowed, owner)
  return options as Given
}
