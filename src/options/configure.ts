import { badType, mention } from '../base'
import { refusePeak } from './check-tolerance'
import { TOLERANCE_KEYS } from './option-keys'
import type { ApproxOptions } from './options'
import { mergeSettings, type Pattern, parseOptions, type Settings } from './parse'
import { projectStore } from './store'
import type { NumberSettings, Tolerance } from './tolerance'

export type PrintedTolerance = Omit<Tolerance, 'nan' | 'wholeNumbers'>

/** The options that can be project defaults. */
export interface Configuration
  extends Tolerance,
    Pick<ApproxOptions, 'strictTypes' | 'adapters' | 'numbersInStrings' | 'paths'> {
  /**
   * Lets computed floats drift in all of the host's own snapshots. With bounds in place of `true`, every number that
   * is not whole may drift by that much. Default: `false`.
   */
  tolerantSnapshots?: boolean | PrintedTolerance | undefined
}

const KEYS = [...TOLERANCE_KEYS, 'strictTypes', 'adapters', 'numbersInStrings', 'paths', 'tolerantSnapshots']

interface ProjectSettings extends Settings {
  patterns?: readonly Pattern[]
  tolerantSnapshots?: NumberSettings | undefined
}

export function projectSettings(): ProjectSettings {
  return projectStore().settings
}

/** The options for printed text, in which whole numbers are always exact and NaN is a word. */
export function parsePrintedTolerance(given: unknown, owner: string): NumberSettings {
  const keys = TOLERANCE_KEYS.filter((key) => key !== 'nan' && key !== 'wholeNumbers')
  return parseOptions(given, owner, keys).settings
}

function checkTolerantSnapshots(given: unknown): NumberSettings | undefined {
  if (typeof given === 'boolean') return given ? {} : undefined
  if (typeof given === 'object' || typeof given === 'number') return parsePrintedTolerance(given, '`tolerantSnapshots`')
  throw badType(`\`tolerantSnapshots\` must be true, false or bounds such as { rel: 1e-6 }, but was ${mention(given)}.`)
}

/** Sets project defaults on top of those already set, and returns a function that restores the previous ones. */
export function configure(options: Configuration): () => void {
  const { settings, patterns } = parseOptions(options, 'configure', KEYS)
  refusePeak(settings, 'configure', 'it suits only some data, so give it at the call')
  const { bounds, ...others } = settings
  const previous = projectSettings()
  const next: ProjectSettings = mergeSettings(previous, bounds ? { ...others, configured: bounds } : others)
  if (patterns) next.patterns = [...(previous.patterns ?? []), ...patterns]
  if (options?.tolerantSnapshots !== undefined)
    next.tolerantSnapshots = checkTolerantSnapshots(options.tolerantSnapshots)
  projectStore().settings = next
  return () => {
    projectStore().settings = previous
  }
}
