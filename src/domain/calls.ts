// Calls a function and its reference on the same inputs, and holds the last results.
import { badRange, badType, numberText, thrownText } from '../base'
import { agree } from '../compare'
import { bareContext } from '../options'
import { EXACT, type Shortcut, surelyMatches } from '../tolerance'
import { type Adapter, isObject } from '../values'
import { Copy } from './copy'

export type Callable = (...args: number[]) => unknown

function referenceThrew(cause: unknown, args: readonly number[]): Error {
  const text = `the reference threw ${thrownText(cause)} for the input (${args.map(numberText).join(', ')}).`
  return Object.assign(badRange(`${text} Leave out of the domain what it does not take.`), { cause })
}

export class Calls {
  /** The function's result, or what it threw. */
  received: unknown = undefined
  threw = false
  expected: unknown = undefined
  /** Of `expected`, unless that is a number. */
  copy: Copy | undefined = undefined
  /** The reference has given something to check. */
  isTelling = false

  constructor(
    private readonly tested: Callable,
    private readonly reference: Callable,
    /** Holds the last input. */
    readonly args: number[],
    private readonly adapters: readonly Adapter[] | undefined,
  ) {}

  /**
   * Calls both on the inputs of a block, starting at index `from`. It stops after the first whose results `shortcut`
   * cannot vouch for, or at the end, and returns the index of the next.
   */
  make(block: Float64Array, from: number, shortcut: Shortcut): number {
    const { tested, reference, args } = this
    // Locals, because an import is a getter and a field holds each number in a box.
    const [isSure, arity] = [surelyMatches, args.length]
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
      const copy = typeof expected === 'number' ? undefined : new Copy(expected, this.adapters)
      try {
        received = arity > 1 ? tested(...args) : tested(x)
      } catch (error) {
        received = error
        threw = true
      }
      const areNumbers = typeof received === 'number' && typeof expected === 'number' && !threw
      if (areNumbers && place < block.length && isSure(received as number, expected as number, shortcut)) continue
      args[0] = x
      this.hold(received, threw, expected, copy)
      this.isTelling ||= place > from + arity
      return place
    }
  }

  private hold(received: unknown, threw: boolean, expected: unknown, copy: Copy | undefined): void {
    this.received = received
    this.threw = threw
    this.expected = expected
    this.copy = copy
    this.isTelling ||= copy ? copy.isTelling : !Number.isNaN(expected)
    if (copy && isObject(expected)) this.demandUnchanged(copy)
  }

  /** If both functions wrote into one object, every result would match itself. */
  private demandUnchanged(before: Copy): void {
    if (agree(new Copy(this.expected, this.adapters).value, before.value, bareContext({ bounds: EXACT }))) return
    throw badType("the function overwrote the reference's result. Give each its own object to write into.")
  }
}
