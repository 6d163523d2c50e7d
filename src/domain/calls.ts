// Calls a function and its reference on one input, and holds their results until the next.
import { badRange, badType, numberText, thrownText } from '../base'
import { agree } from '../compare'
import { bareContext } from '../options'
import { EXACT } from '../tolerance'
import { type Adapter, isObject } from '../values'
import { Copy } from './copy'

export type Callable = (...args: number[]) => unknown

const call = (f: Callable, args: readonly number[]): unknown => (args.length === 1 ? f(args[0]) : f(...args))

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
    private readonly adapters: readonly Adapter[] | undefined,
  ) {}

  /** Gives an error to throw, if the reference threw. */
  make(args: readonly number[]): Error | undefined {
    try {
      this.expected = call(this.reference, args)
    } catch (cause) {
      const text = `the reference threw ${thrownText(cause)} for the input (${args.map(numberText).join(', ')}).`
      return Object.assign(badRange(`${text} Leave out of the domain what it does not take.`), { cause })
    }
    const { expected } = this
    const copy = typeof expected === 'number' ? undefined : new Copy(expected, this.adapters)
    this.copy = copy
    this.isTelling ||= copy ? copy.isTelling : !Number.isNaN(expected)
    try {
      this.received = call(this.tested, args)
      this.threw = false
    } catch (error) {
      this.received = error
      this.threw = true
    }
    if (copy && isObject(expected)) this.demandUnchanged(copy)
    return undefined
  }

  /** If both functions wrote into one object, every result would match itself. */
  private demandUnchanged(before: Copy): void {
    if (agree(new Copy(this.expected, this.adapters).value, before.value, bareContext({ bounds: EXACT }))) return
    throw badType("the function overwrote the reference's result. Give each its own object to write into.")
  }
}
