// A function may write each result into the same object, so what is needed of one later must be copied at once.
import { Complex } from '../float'
import { type Adapter, childrenOf, isContainer, isObject, isTypedArray, ReadError, read, setField } from '../values'

/** The rest of a larger result is left out, as is whatever is not made of lists, records and numbers. */
const MAX_PARTS = 1000
const LEFT_OUT = true

export class Copy {
  /** Arrays, records and numbers. */
  readonly value: unknown
  /** How many values were read. */
  size = 0
  /** It has something to check: a number that is not NaN or, if it has no number, anything but `undefined`. */
  get isTelling(): boolean {
    return this.hasNumber || this.size > MAX_PARTS || (this.hasOther && !this.hasNaN)
  }
  private hasNumber = false
  private hasNaN = false
  private hasOther = false

  constructor(
    original: unknown,
    private readonly adapters: readonly Adapter[] | undefined,
  ) {
    try {
      this.value = this.copied(original)
    } catch (error) {
      // The comparison reports it.
      if (!(error instanceof ReadError)) throw error
    }
  }

  private note(x: unknown): void {
    if (x instanceof Complex ? Number.isNaN(x.re) || Number.isNaN(x.im) : Number.isNaN(x)) this.hasNaN = true
    else this.hasNumber = true
  }

  private copied(value: unknown): unknown {
    this.size++
    const reading = read(value, this.adapters)
    if (reading.kind === 'number') {
      this.note(reading.value)
      return reading.value
    }
    if (reading.kind === 'list' && isTypedArray(reading.value)) {
      const numbers = Uint8Array.prototype.slice.call(reading.value)
      this.size += numbers.length
      this.note(numbers.find((x) => !Number.isNaN(x)) ?? NaN)
      return numbers
    }
    if (!isContainer(reading) || reading.kind === 'iterable') {
      this.hasOther ||= value !== undefined
      return isObject(value) ? LEFT_OUT : value
    }
    const [fields, items]: [object, unknown[]] = [{}, []]
    for (const [step, child] of childrenOf(reading)) {
      if (this.size > MAX_PARTS) break
      if (typeof step === 'string') setField(fields, step, this.copied(child))
      else items.push(this.copied(child))
    }
    return reading.kind === 'record' ? fields : items
  }
}
