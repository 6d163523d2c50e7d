import { compareDeeply } from '../compare'
import { MARKER, type Marker, optionsOf } from '../context'
import type { ApproxOptions } from '../options'
import { firstMismatchText, show, showOptions } from '../report'
import { noteMatch } from './host'

class Approx {
  readonly $$typeof = Symbol.for('jest.asymmetricMatcher')
  readonly [MARKER]: Marker
  /** Hosts print a matcher after asking it. This is a function, because some print a deep copy. */
  private readonly last: { mismatch?: (() => string | undefined) | undefined } = {}

  constructor(marker: Marker) {
    this[MARKER] = marker
  }

  asymmetricMatch(received: unknown): boolean {
    const comparison = compareDeeply(received, this, { settings: {} })
    const matched = comparison.findings.failed === 0
    if (matched) noteMatch(comparison)
    this.last.mismatch = matched ? undefined : () => firstMismatchText(comparison)
    return matched
  }

  toString(): string {
    return 'approx'
  }

  toAsymmetricMatcher(): string {
    const { expected, options } = this[MARKER]
    const call = `approx(${show(expected)}${options === undefined ? '' : `, ${showOptions(options)}`})`
    const mismatch = typeof expected === 'object' ? this.last.mismatch?.() : undefined
    return mismatch ? `${call} /* ${mismatch} */` : call
  }
}

/**
 * Stands for any value close to `expected`, inside `toEqual`, `toHaveBeenCalledWith` and the like.
 * Inside this package's matchers it sets the options of that part.
 */
// biome-ignore lint/suspicious/noExplicitAny: like the hosts' asymmetric matchers, it must fit wherever a value does.
export function approx(expected: unknown, options?: ApproxOptions): any {
  const marker = { expected, options }
  // Bad options throw here, where the stack trace points at them.
  optionsOf(marker)
  return new Approx(marker)
}
