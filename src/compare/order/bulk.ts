// Adds many plain numbers to a Sequence, with the same findings as adding them one by one.
import { KEPT } from '../../findings'
import { CHUNK, holdsOnlyNumbers, Leaders, leapRising, load, skipRising, withChunks } from '../../scan'
import type { Flat } from '../../values'
import type { Sequence } from './sequence'

/** Whether the values after this index are in order just if each is past the one before, or level with it. */
function canSkipAfter({ markIndex, order, rule }: Sequence, index: number): boolean {
  return index >= 0 && markIndex === index && (!order.strict || rule.isExact)
}

function skipTo(sequence: Sequence, value: number, index: number): void {
  sequence.findings.compared += index - sequence.markIndex
  sequence.setMark(value, index)
}

/** Once the first mismatches are kept, only shortfalls that lead in some figure are recorded. The rest are counted. */
function countShortfalls(sequence: Sequence, values: Float64Array, offset: number): void {
  const { findings, order, rule } = sequence
  const marks = new Float64Array(values.length)
  const [firstMark, firstIndex] = [sequence.mark as number, sequence.markIndex]
  for (let i = 0, mark = firstMark; i < values.length; i++) {
    if (values[i] * order.sign >= mark * order.sign) mark = values[i]
    marks[i] = mark
  }
  const setMarkAsAt = (i: number): void => {
    const at = values.lastIndexOf(marks[i], i)
    sequence.setMark(marks[i], at < 0 ? firstIndex : offset + at)
  }
  const leaders = new Leaders(rule, 0, true)
  leaders.enter(values, marks, 0, values.length, 0)
  const { indices, entered } = leaders
  for (const i of indices) {
    setMarkAsAt(i)
    sequence.addItem(values[i], offset + i)
  }
  setMarkAsAt(values.length - 1)
  findings.compared += values.length - indices.length
  findings.countMisses(entered - indices.length)
}

/** `offset` is the index of the first value. */
export function addValues(sequence: Sequence, values: Float64Array, offset: number): void {
  const { findings, order, context } = sequence
  const onlyCounts =
    findings.kept.length >= KEPT && !order.strict && !context.mode.listing && sequence.holdsPlainNumbers
  if (onlyCounts && values.length > 0 && !values.includes(NaN)) {
    countShortfalls(sequence, values, offset)
    return
  }
  for (let i = 0; i < values.length; i++) {
    sequence.addItem(values[i], offset + i)
    if (!canSkipAfter(sequence, offset + i)) continue
    i = skipRising(values, i + 1, values.length, order.sign, !order.strict) - 1
    skipTo(sequence, values[i], offset + i)
  }
}

/** Returns how many it added: all, or those before the first that is not a plain number. */
export function addNumbers(sequence: Sequence, data: Flat): number {
  const { sign, strict } = sequence.order
  return withChunks(([chunk]) => {
    let from = 0
    for (let count = CHUNK; count === CHUNK; from += count) {
      if (holdsOnlyNumbers(data) && canSkipAfter(sequence, from - 1)) {
        const last = leapRising(data, from - 1, sign, !strict)
        skipTo(sequence, data[last] as number, last)
        from = last + 1
      }
      count = load(chunk, data, from, Math.min(CHUNK, data.length - from))
      addValues(sequence, chunk.subarray(0, count), from)
    }
    return from
  })
}
