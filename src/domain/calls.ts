// Calls a function and its reference on the same inputs, and holds the last results.
import { badRange, numberText, thrownText } from '../base'
import { walk } from '../compare'
import { bareContext, type Context } from '../context'
import { type Shortcut, surelyMatches } from '../tolerance'
import { Copier, read } from '../values'

export type Callable = (...args: number[]) => unknown

function referenceThrew(cause: unknown, args: readonly number[]): Error {
  const text = `the reference threw ${thrownText(cause)} for the input (${args.map(numberText).join(', ')}).`
  return Object.assign(badRange(`${text} Leave out of the domain what it does not take.`), { cause })
}

export class PairedCalls {
  /** The function's result, or what it threw. */
  received: unknown = undefined
  threw = false
  /** A copy of the reference's result. */
  expected: unknown = undefined
  /** In the units of a `Copier`. */
  largestCopy = 0
  /** The reference has given something to check. */
  isTelling = false

  constructor(
    private readonly tested: Callable,
    private readonly reference: Callable,
    /** Holds the last input. */
    readonly args: number[],
    private readonly settings: Context['settings'],
  ) {}

  /**
   * Calls both on the inputs of a block, starting at index `from`. It stops after the first whose results `shortcut`
   * cannot vouch for, or at the end, and returns the index of the next.
   */
  make(block: Float64Array, from: number, shortcut: Shortcut): number {
    const { tested, reference, args } = this
    // Locals, because an import is a getter and a field holds each number in a box.
    const [isSure, arity] = [surelyMatches, args.length]
    const { rel, abs, differenceCap, sizeCap } = shortcut
    const limits = { rel: +rel, abs: +abs, differenceCap: +differenceCap, sizeCap: +sizeCap }
    for (let place = from; ; ) {
      const x = block[place]
      if (arity > 1) for (let n = 0; n < arity; n++) args[n] = block[place + n]
      place += arity
      let expected: unknown
      let received: unknown
      let threw = false
      try {
        expected = arity > 1 ? reference(...args) : reference(x)
      } catch (cause) {
        throw referenceThrew(cause, arity > 1 ? args : [x])
      }
      if (typeof expected !== 'number') expected = this.copy(expected)
      try {
        received = arity > 1 ? tested(...args) : tested(x)
      } catch (error) {
        received = error
        threw = true
      }
      const areNumbers = typeof received === 'number' && typeof expected === 'number' && !threw
      if (areNumbers && place < block.length && isSure(received as number, expected as number, limits)) continue
      args[0] = x
      this.received = received
      this.threw = threw
      this.expected = expected
      this.isTelling ||= place > from + arity || this.tells(expected)
      return place
    }
  }

  /** A copy that later calls cannot change, since a function may write each result into the same object. */
  copy(result: unknown): unknown {
    if (typeof result !== 'object' || result === null) return result
    const { adapters, strictTypes = false } = this.settings
    const copier = new Copier({ read, adapters, strict: strictTypes })
    const copy = copier.copyItem(result)
    this.largestCopy = Math.max(this.largestCopy, copier.size)
    return copy
  }

  /** Whether a result has a number that is not NaN or, if it has no number, is anything but `undefined` or `null`. */
  private tells(result: unknown): boolean {
    if (typeof result === 'number') return !Number.isNaN(result)
    const { compared, missed } = walk(result, result, bareContext({ adapters: this.settings.adapters, nan: 'reject' }))
    return compared > 0 ? missed < compared : result !== undefined && result !== null
  }
}
