import { compareDeeply } from '../compare'
import { type ApproxOptions, MARKER, type Marker, optionsOf } from '../options'
import { show, showOptions } from '../report'

class Approx {
  readonly $$typeof = Symbol.for('jest.asymmetricMatcher')
  readonly [MARKER]: Marker

  constructor(marker: Marker) {
    this[MARKER] = marker
  }

  asymmetricMatch(received: unknown): boolean {
    return compareDeeply(received, this, { settings: {} }).findings.failed === 0
  }

  toString(): string {
    return 'approx'
  }

  toAsymmetricMatcher(): string {
    const { expected, options } = this[MARKER]
    return `approx(${show(expected)}${options === undefined ? '' : `, ${showOptions(options)}`})`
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
