import { refusePeak } from '../../tolerance/check'
import { TOLERANCE_KEYS } from '../../tolerance/options'
import { projectStore } from '../../tolerance/store'
import { mergeSettings, type Pattern, parseOptions, type Settings } from './layer'
import type { Configuration } from './options'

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
