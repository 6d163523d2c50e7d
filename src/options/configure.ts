import { projectStore, refusePeak, TOLERANCE_KEYS, type Tolerance } from '../tolerance'
import type { ApproxOptions } from './options'
import { mergeSettings, type Pattern, parseOptions, type Settings } from './parse'

/** The options that can be project defaults. */
export interface Configuration
  extends Tolerance,
    Pick<ApproxOptions, 'strictTypes' | 'adapters' | 'numbersInStrings' | 'paths'> {}

const KEYS = [...TOLERANCE_KEYS, 'strictTypes', 'adapters', 'numbersInStrings', 'paths']

interface ProjectSettings extends Settings {
  patterns?: readonly Pattern[]
}

export function projectSettings(): ProjectSettings {
  return projectStore().settings
}

/** Sets project defaults on top of those already set, and returns a function that restores the previous ones. */
export function configure(options: Configuration): () => void {
  const { settings, patterns } = parseOptions(options, 'configure', KEYS)
  refusePeak(settings, 'configure', 'it suits only some data, so give it at the call')
  const { bounds, ...others } = settings
  const previous = projectSettings()
  const next: ProjectSettings = mergeSettings(previous, bounds ? { ...others, configured: bounds } : others)
  if (patterns) next.patterns = [...(previous.patterns ?? []), ...patterns]
  projectStore().settings = next
  return () => {
    projectStore().settings = previous
  }
}
