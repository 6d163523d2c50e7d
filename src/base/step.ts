// One step of a path, from a container to a child.
import { mention, quote } from './text'

export class MapKey {
  constructor(readonly key: unknown) {}
}

/** A component of a vector, which patterns may name either way. */
export class Component {
  constructor(
    readonly name: string,
    readonly index: number,
  ) {}
}

/** A member of a Set has no name, so only a wildcard leads to it. */
export const MEMBER = { member: true } as const

export type Step = string | number | symbol | MapKey | Component | typeof MEMBER

export const IDENTIFIER = /^[A-Za-z_$][\w$]*$/

/** The step as one would type it after the value. */
export function stepText(step: Step): string {
  if (typeof step === 'number') return `[${step}]`
  if (typeof step === 'string') return IDENTIFIER.test(step) ? `.${step}` : `[${quote(step)}]`
  if (typeof step === 'symbol') {
    const call = Symbol.keyFor(step) === undefined ? 'Symbol' : 'Symbol.for'
    return `[${call}(${step.description === undefined ? '' : quote(step.description)})]`
  }
  if (step instanceof Component) return stepText(step.name)
  if (!(step instanceof MapKey)) return '[*]'
  return `.get(${typeof step.key === 'string' ? quote(step.key) : mention(step.key)})`
}
