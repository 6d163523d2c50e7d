// A finished comparison, together with the means to run it again under changes, as the report needs.
import type { BoundGroup } from '../tolerance/options'
import { Findings, type Reason } from './findings/findings'
import type { Context } from './options/context'
import type { Layer } from './options/layer'
import { checkNames } from './options/naming'
import { bareContext, type Manner, rootContext } from './options/root'
import type { Undo } from './options/state'
import { Every } from './walk/every'
import { walk } from './walk/walk'

export interface Change {
  readonly bounds?: BoundGroup
  readonly measure?: boolean
  readonly undo?: Undo
}

export interface Comparison {
  readonly findings: Findings
  readonly context: Context
  /** Absent where no two whole values face each other, as for a range or an order. */
  readonly sides?: { readonly received: unknown; readonly expected: unknown } | undefined
  /** Absent where the input was used up. */
  readonly again?: ((change: Change) => Findings) | undefined
}

export function changedContext(layer: Layer, manner: Manner, { bounds, ...rest }: Change): Context {
  return rootContext(bounds ? { ...layer, settings: { ...layer.settings, bounds } } : layer, { ...manner, ...rest })
}

/** For a received value that the matcher does not take at all. */
export function refusal(received: unknown, reason: Reason): Comparison {
  const findings = new Findings()
  findings.add({ kind: 'unreadable', place: undefined, received, expected: undefined, reason })
  return { findings, context: bareContext({}) }
}

export function compareDeeply(received: unknown, expected: unknown, layer: Layer, manner: Manner = {}): Comparison {
  const context = rootContext(layer, manner)
  const every = expected instanceof Every
  if (layer.patterns)
    checkNames(layer.patterns, every ? [received] : [expected, received], context.state.settings.adapters)
  const findings = walk(received, expected, context)
  if (every && findings.compared === 0 && findings.failed === 0) return refusal(received, { is: 'empty' })
  const again = (change: Change): Findings => walk(received, expected, changedContext(layer, manner, change))
  return { findings, context, again, sides: every ? undefined : { received, expected } }
}
