import { agree, walk } from '../compare'
import type { Miss } from '../findings'
import { CHUNK, load } from '../scan'
import { allowance } from '../tolerance'
import { flatData, itemAt, Known, type List, Tensor } from '../values'
import { type Detector, leewayOf } from './hint'
import { type Subject, subjectsOf } from './subjects'

const MAX_RANK = 4
// Pairing more items than this would cost far more than the comparison did.
const MAX_PAIRED = 200_000

type Sink = (chunk: Float64Array, count: number) => void

/** Streams the numbers of a nest of lists. False if it holds anything else. */
function eachChunk(subject: Subject, list: List | undefined, chunk: Float64Array, sink: Sink, rank = 1): boolean {
  if (!list || rank > MAX_RANK || (list instanceof Tensor && (list.dtype.width === 2 || list.nonZeroIndices)))
    return false
  const data = flatData(list)
  if (!data || typeof data[0] !== 'number') {
    for (let i = 0; i < list.length; i++)
      if (!eachChunk(subject, subject.listOf(itemAt(list, i)), chunk, sink, rank + 1)) return false
    return true
  }
  for (let from = 0; from < data.length; from += CHUNK) {
    const count = Math.min(CHUNK, data.length - from)
    if (load(chunk, data, from, count) < count) return false
    sink(chunk, count)
  }
  return true
}

/** Figures that no reordering changes, and how near any number comes to `sought`. */
class Summary {
  count = 0
  sum = 0
  low = Infinity
  high = -Infinity
  nearest = Infinity

  constructor(private readonly sought: number) {}

  readonly add: Sink = (chunk, count) => {
    let { sum, low, high, nearest } = this
    for (let i = 0; i < count; i++) {
      const x = chunk[i]
      if (!Number.isFinite(x)) continue
      sum += x
      if (x < low) low = x
      if (x > high) high = x
      if (Math.abs(x - this.sought) < nearest) nearest = Math.abs(x - this.sought)
    }
    this.count += count
    this.sum = sum
    this.low = low
    this.high = high
    this.nearest = nearest
  }
}

/** Undefined where the lists hold more than plain numbers. */
function sameNumbers(subject: Subject, sample: Miss): boolean | undefined {
  const chunk = new Float64Array(CHUNK)
  const [a, b] = [new Summary(sample.expected), new Summary(sample.received)]
  if (!eachChunk(subject, subject.expected, chunk, b.add)) return undefined
  const size = Math.max(Math.abs(b.low), Math.abs(b.high))
  const leeway =
    2 *
    Math.max(
      leewayOf(sample),
      allowance(size, size, sample.run.rule, size),
      sample.run.rule.ulps * size * 2 ** (1 - sample.run.rule.format.precision),
    )
  // Two unrelated samples of one distribution, once sorted, differ by about range / √n. A reordering does far better.
  const tight = Math.min(leeway, (b.high - b.low) / (50 * Math.sqrt(b.count)))
  if (b.nearest > tight) return false
  if (!eachChunk(subject, subject.received, chunk, a.add)) return undefined
  if (a.count !== b.count || a.nearest > tight || Math.abs(a.sum - b.sum) > b.count * (tight + size * 1e-13))
    return false
  if (Math.abs(a.low - b.low) > tight || Math.abs(a.high - b.high) > tight) return false

  const [x, y] = [subject.received, subject.expected].map((list) => {
    const all = new Float64Array(b.count)
    let filled = 0
    eachChunk(subject, list, chunk, (part, count) => {
      all.set(part.subarray(0, count), filled)
      filled += count
    })
    return all.sort()
  })
  const dtype = subject.elements
  const sorted = (value: Float64Array): Known =>
    new Known({ kind: 'list', value, dtype: dtype.integer ? undefined : dtype })
  if (x.some((value, i) => Math.abs(value - y[i]) > tight)) return false
  const { failed, excused } = walk(sorted(x), sorted(y), subject.inner)
  return failed === 0 && !excused && subject.holdsEveryMismatch()
}

function sameItems(subject: Subject): boolean {
  const [a, b] = [subject.received, subject.expected]
  const stray = itemAt(a, subject.index)
  for (let i = 0; i < b.length && b.length <= MAX_PAIRED; i++) {
    if (agree(stray, itemAt(b, i), subject.inner.child(i))) return subject.passesUnordered()
  }
  return false
}

export const reordered: Detector = (comparison) => {
  const { failed, missed, largestAbsolute: sample } = comparison.findings
  if (failed < 2) return undefined
  for (const subject of subjectsOf(comparison)) {
    if (subject.received.length !== subject.expected.length) continue
    const plain =
      sample && !sample.shown && failed === missed && subject.inner.uniform && subject.inner.rule.period === 0
    if (!((plain ? sameNumbers(subject, sample) : undefined) ?? sameItems(subject))) continue
    return {
      kind: 'reordered',
      text: `${subject.name} holds the expected values in another order. If order does not matter, use { unordered: true }.`,
    }
  }
  return undefined
}
