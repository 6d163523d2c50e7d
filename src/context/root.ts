import { mergeSettings, type ParsedOptions, projectSettings, type Settings } from '../options'
import { Iterables, read } from '../values'
import { Context } from './context'
import type { Mode } from './mode'

export function bareContext(settings: Settings, mode: Mode = {}, iterables = new Iterables(read)): Context {
  iterables.prepareFor(settings)
  // A spread followed by another key gives each copy a hidden class of its own, which slows every read of it.
  return new Context(Object.assign({}, mode, { iterables }), { settings, numeric: mode.numeric })
}

/** The context of the whole value: the call's options over the project's. */
export function rootContext(parsed: ParsedOptions, mode: Mode): Context {
  parsed.iterables ??= new Iterables(read)
  const project = projectSettings()
  const context = bareContext(mergeSettings(project, parsed.settings), mode, parsed.iterables as Iterables)
  if (!parsed.nodeOptions && !parsed.patterns && !project.patterns) return context
  const patterns = project.patterns ? [...project.patterns, ...(parsed.patterns ?? [])] : parsed.patterns
  return context.enter({ ...parsed, patterns }, false)
}
