// Checks the options given in one place (a call, a path, `approx` or `configure`) and sorts them by how they spread.

import { badType, mention } from '../base'
import type { Adapter } from './adapter'
import { EXACT } from './bounds'
import { checkTolerance } from './check-tolerance'
import { checkChoice, checkCount, checkFlag, checkNumber, checkSize } from './check-values'
import { mergeNodeOptions, type NodeOptions } from './node-options'
import { checkKeys, DATA_KEYS, type Given, TOLERANCE_KEYS } from './option-keys'
import type { Outliers } from './options'
import { type PatternToken, parsePattern } from './patterns'
import type { NumberSettings } from './tolerance'

/** Inside the data of an image, `outliers` that count pixels also know how many numbers make one. */
type OutlierSettings = Outliers & { readonly channels?: number }

/** Options that everything below inherits. */
export interface Settings extends NumberSettings {
  strictTypes?: boolean
  adapters?: readonly Adapter[] | undefined
  numbersInStrings?: boolean | 'words'
  /** Strings are printed text, such as markup: only their computed numbers get a tolerance. Not a public option. */
  printed?: boolean
  /** Inside a tensor of booleans, whose 0 and 1 get no tolerance but may be outliers. Not a public option. */
  booleans?: boolean
  outliers?: OutlierSettings | undefined
  final?: 'exact' | 'ignore'
}

export interface Pattern {
  readonly text: string
  readonly tokens: readonly PatternToken[]
  readonly options: ParsedOptions
}

export interface ParsedOptions {
  readonly settings: Settings
  readonly nodeOptions?: NodeOptions | undefined
  readonly patterns?: readonly Pattern[] | undefined
  /** Options are parsed once for each call of a matcher, so every pass of that call shares these. */
  iterables?: object | undefined
}

export const OPTION_KEYS: readonly string[] = [...TOLERANCE_KEYS, 'strictTypes', 'adapters', ...DATA_KEYS]
const PATH_KEYS = OPTION_KEYS.filter((key) => key !== 'paths')

export const FINAL_OPTIONS: Readonly<Record<'exact' | 'ignore', ParsedOptions>> = {
  exact: { settings: { final: 'exact', bounds: EXACT } },
  ignore: { settings: { final: 'ignore' } },
}

function checkAdapters(adapters: unknown): Adapter[] {
  const valid = (adapter: Partial<Adapter> | undefined): boolean =>
    typeof adapter?.test === 'function' &&
    typeof adapter.read === 'function' &&
    (adapter.format === undefined || typeof adapter.format === 'function')
  if (Array.isArray(adapters) && [...adapters].every(valid)) return [...adapters]
  throw badType('`adapters` must be an array of { test(value), read(value), format?(value) }, all functions.')
}

function checkOutliers(outliers: unknown): Outliers {
  const { count, share, abs, per } = checkKeys(outliers, ['count', 'share', 'abs', 'per'], '`outliers`')
  if (abs === undefined || (count === undefined) === (share === undefined)) {
    throw badType('`outliers` needs `abs`, the most that one may miss by, and either `count` or `share`.')
  }
  const common = {
    abs: checkSize('outliers.abs', abs),
    per: per === undefined ? per : checkChoice('outliers.per', per, ['pixel'] as const),
  }
  if (count !== undefined) return { ...common, count: checkCount('outliers.count', count) }
  return { ...common, share: checkNumber('outliers.share', share, (x) => x >= 0 && x <= 1, 'from 0 to 1') }
}

function checkPath([text, value]: [string, unknown]): Pattern {
  const name = `paths[${mention(text)}]`
  if (typeof value === 'string' || value === undefined) {
    return { text, tokens: parsePattern(text), options: FINAL_OPTIONS[checkChoice(name, value, ['exact', 'ignore'])] }
  }
  const parsed = parseGiven(checkKeys(value, PATH_KEYS, name))
  if (/\*\*\]?$/.test(text) && (parsed.nodeOptions?.upToSign || parsed.nodeOptions?.countsOutliers)) {
    throw badType(`${name} would give every single number its own \`upToSign\` or \`outliers\`. Drop the last \`**\`.`)
  }
  return { text, tokens: parsePattern(text), options: parsed }
}

function checkPaths(paths: unknown): Pattern[] {
  if (Object.prototype.toString.call(paths) === '[object Object]') return Object.entries(paths as Given).map(checkPath)
  throw badType(`\`paths\` must be an object such as { 'items[*].id': 'exact' }, but was ${mention(paths)}.`)
}

export function parseGiven(given: Given): ParsedOptions {
  const { strictTypes, adapters, numbersInStrings, outliers, unordered, cyclic, flat, upToSign, paths } = given
  const settings: Settings = checkTolerance(given)
  if (strictTypes !== undefined) settings.strictTypes = checkFlag('strictTypes', strictTypes)
  if (adapters !== undefined) settings.adapters = checkAdapters(adapters)
  if (numbersInStrings !== undefined)
    settings.numbersInStrings = checkChoice('numbersInStrings', numbersInStrings, [true, false, 'words'])
  if (outliers !== undefined) settings.outliers = checkOutliers(outliers)
  const own: NodeOptions = outliers === undefined ? {} : { countsOutliers: true }
  if (unordered !== undefined) own.unordered = checkFlag('unordered', unordered)
  if (cyclic !== undefined) own.cyclic = checkFlag('cyclic', cyclic)
  if (flat !== undefined) own.flat = checkFlag('flat', flat)
  if (upToSign !== undefined) own.upToSign = checkChoice('upToSign', upToSign, [true, false, 'columns'])
  const nodeOptions = Object.keys(own).length > 0 ? mergeNodeOptions(undefined, own) : undefined
  return { settings, nodeOptions, patterns: paths === undefined ? undefined : checkPaths(paths) }
}

export function parseOptions(options: unknown, owner: string, allowed = OPTION_KEYS): ParsedOptions {
  return parseGiven(checkKeys(options, allowed, owner))
}

/** Nearer settings replace farther ones key by key, bounds being one key. Adapters add up, nearest first. */
export function mergeSettings(outer: Settings, inner: Settings): Settings {
  if (inner.final) return { ...inner, adapters: outer.adapters }
  const merged = { ...outer, ...inner }
  if (outer.adapters && inner.adapters) merged.adapters = [...new Set([...inner.adapters, ...outer.adapters])]
  return merged
}

export function mergeOptions(first: ParsedOptions, second: ParsedOptions): ParsedOptions {
  return {
    ...first,
    settings: mergeSettings(first.settings, second.settings),
    nodeOptions: second.nodeOptions ? { ...first.nodeOptions, ...second.nodeOptions } : first.nodeOptions,
    patterns: second.patterns ? [...(first.patterns ?? []), ...second.patterns] : first.patterns,
  }
}
