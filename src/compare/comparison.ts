// A finished comparison, together with the means to run it again under changes, as the report needs.

import { bareContext, type Context, type Mode, rootContext } from '../context'
import { Findings, type Reason } from '../findings'
import { type BoundGroup, mergeOptions, type ParsedOptions, projectStore } from '../options'
import { Broadcast } from '../values'
import { walk } from './dispatch'
import { checkNames } from './naming'

export interface Variation extends Pick<Mode, 'adjust' | 'stored'> {
  /** Makes the value to compare in place of received. */
  readonly replace?: (received: unknown) => unknown
  readonly bounds?: BoundGroup
  /** More options, as if they were given at the call. */
  readonly adding?: ParsedOptions
  readonly listing?: boolean
}

export interface Comparison {
  readonly findings: Findings
  readonly context: Context
  /** Absent where no two whole values face each other, as for a range or an order. */
  readonly sides?: { readonly received: unknown; readonly expected: unknown } | undefined
  /** Absent where the input was used up. */
  readonly again?: ((variation: Variation) => Findings) | undefined
}

/** Whether an assertion that the audit watches is running. The store is shared by the ESM and the CJS copy. */
export function isAudited(): boolean {
  return (projectStore() as { audited?: unknown }).audited !== undefined
}

/** Under the audit, the walk that gives the verdict also lists the numbers: a second walk would run getters again. */
export function auditedMode(mode: Mode): Mode {
  return isAudited() ? { ...mode, listing: true, judging: true } : mode
}

export function variedContext(given: ParsedOptions, mode: Mode, { bounds, adding, ...rest }: Variation): Context {
  const parsed = adding ? mergeOptions(given, adding) : given
  return rootContext(bounds ? { ...parsed, settings: { ...parsed.settings, bounds } } : parsed, { ...mode, ...rest })
}

/** For a received value that the matcher does not take at all. */
export function refusal(received: unknown, reason: Reason): Comparison {
  const findings = new Findings()
  findings.add({ kind: 'unreadable', path: undefined, received, expected: undefined, reason })
  return { findings, context: bareContext({}) }
}

export function compareDeeply(
  received: unknown,
  expected: unknown,
  parsed: ParsedOptions,
  mode: Mode = {},
): Comparison {
  const context = rootContext(parsed, auditedMode(mode))
  const broadcast = expected instanceof Broadcast
  if (parsed.patterns) checkNames(parsed.patterns, broadcast ? [received] : [expected, received], context)
  const findings = walk(received, expected, context)
  if (broadcast && findings.compared === 0 && findings.failed === 0) return refusal(received, { is: 'empty' })
  const again = ({ replace, ...variation }: Variation): Findings =>
    walk(replace ? replace(received) : received, expected, variedContext(parsed, mode, variation))
  return { findings, context, again, sides: broadcast ? undefined : { received, expected } }
}
