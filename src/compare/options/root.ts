import { PLAIN_NUMBERS } from '../../tolerance/rule'
import { projectSettings } from './configure'
import { Context } from './context'
import { type Layer, mergeSettings, type Settings } from './layer'
import type { Mode, Undo } from './state'

export interface Manner {
  readonly numeric?: boolean
  readonly stored?: boolean
  readonly subset?: boolean
  readonly measure?: boolean
  readonly undo?: Undo
  readonly host?: Mode['host']
}

export function bareContext(settings: Settings, manner: Manner = {}): Context {
  const { numeric = false, stored = false, subset = false, measure = false, undo, host } = manner
  return new Context(
    { stored, subset, measure, undo, host, mixedBounds: false },
    {
      settings,
      numeric,
      holding: PLAIN_NUMBERS,
      here: undefined,
      cursors: undefined,
      peak: undefined,
      int64: false,
      negated: false,
      paired: false,
    },
  )
}

/** The context of the whole value: the call's options over the project's. */
export function rootContext(layer: Layer, manner: Manner): Context {
  const project = projectSettings()
  const context = bareContext(mergeSettings(project, layer.settings), manner)
  if (!layer.here && !layer.patterns && !project.patterns) return context
  return context.enter({ ...layer, patterns: [...(project.patterns ?? []), ...(layer.patterns ?? [])] }, false)
}
