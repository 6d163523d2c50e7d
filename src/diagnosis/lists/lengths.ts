// Lists of different lengths, where the shorter is the longer with some items left out.
import { count, plural } from '../../base'
import { itemAt } from '../../values'
import { stretchOf } from '../causes/stretched'
import { positionIn, type Stride, strideClue } from '../causes/stride'
import { digitsAmong } from '../digits'
import { type Clue, firstOf } from '../hint'
import type { Lists } from '../view/lists'
import type { Series } from '../view/side'

const MIN_ITEMS = 3
const MAX_TRIMMED = 4096

/** The two lists as the shorter and the longer, whichever side is which. */
class Uneven {
  readonly short: number
  readonly long: number
  readonly shortSide: string
  readonly longSide: string

  constructor(private readonly lists: Lists) {
    const [a, b] = [lists.received.length, lists.expected.length]
    this.short = Math.min(a, b)
    this.long = Math.max(a, b)
    this.shortSide = a < b ? 'received' : 'expected'
    this.longSide = a < b ? 'expected' : 'received'
  }

  same(inShort: number, inLong: number): boolean {
    if (inLong >= this.long || inShort >= this.short) return false
    return this.shortSide === 'received' ? this.lists.same(inShort, inLong) : this.lists.same(inLong, inShort)
  }

  /** Whether each item of the shorter list is found at this position of the longer. */
  isFoundAt(position: (inShort: number) => number): boolean {
    if (!this.same(this.short >> 1, position(this.short >> 1))) return false
    for (let i = 0; i < this.short; i++) if (!this.same(i, position(i))) return false
    return true
  }

  /** Numbers that are all alike, or few and small, line up in many ways by chance. */
  get isTelling(): boolean {
    const probes = Math.min(this.short, 64)
    const itemOf = (_: unknown, n: number): unknown =>
      itemAt(this.lists.expected, Math.floor((n * this.short) / probes))
    const items = [...new Set(Array.from({ length: probes }, itemOf))]
    const numbers = items.filter((item) => typeof item === 'number')
    return items.length >= MIN_ITEMS && digitsAmong(numbers) + 2 * (items.length - numbers.length) >= 3.5
  }
}

/** Each item of the longer list that the shorter lacks repeats the one before it, or at the end the first. */
function repeated(pair: Uneven): Clue | undefined {
  const { short, long, longSide } = pair
  const extra: number[] = []
  for (let i = 0, j = 0; j < long; j++) {
    if (pair.same(i, j)) i++
    else if ((i > 0 && pair.same(i - 1, j)) || (j === long - 1 && pair.same(0, j))) extra[Math.min(j - i, 1)] ??= j
    else return undefined
    if (j === long - 1 && i < short) return undefined
  }
  const text = `${longSide} repeats ${plural(long - short, 'item')}, the first of them at [${count(extra[0])}].`
  return { kind: 'duplicated', text, advice: 'Is an item added twice, where two pieces join or a ring closes?' }
}

function trimmed(pair: Uneven): Clue | undefined {
  const { short, long, longSide } = pair
  const extra = long - short
  const starts = [0, extra, extra >> 1, ...Array(Math.min(extra, MAX_TRIMMED)).keys()]
  const start = starts.find((by) => pair.isFoundAt((i) => i + by))
  if (start === undefined) return undefined
  const text = `${longSide} has ${plural(extra, 'more item')} at the ${start > 0 ? 'start' : 'end'}, and the rest matches.`
  if (start === extra) return { kind: 'shifted', text, advice: 'Is an index off?' }
  const edges = `${longSide} has more items at both edges, ${count(start)} and ${count(extra - start)}, and the rest matches.`
  return { kind: 'region', text: start === 0 ? text : edges }
}

function thinned(pair: Uneven): Clue | undefined {
  const { short, long } = pair
  const [keeping, dropping] = [long / short, long / (long - short)]
  const periods = (ratio: number): number[] =>
    [Math.round, Math.ceil, Math.floor].map((round) => round(ratio)).filter((n) => n > 1 && n <= long / 2)
  const strides: Stride[] = [
    ...periods(keeping).flatMap((period) => [0, 1, 2, period - 1].map((phase) => ({ period, kept: 1, phase }))),
    ...periods(dropping).flatMap((period) => [0, 1].map((phase) => ({ period, kept: period - 1, phase }))),
    { period: 4, kept: 2, phase: 0 },
  ]
  const reachesEnd = (stride: Stride): boolean => positionIn(stride, short - 1) + stride.period >= long - 1
  const found = strides.find((stride) => reachesEnd(stride) && pair.isFoundAt((i) => positionIn(stride, i)))
  return found && strideClue(found, pair.shortSide, pair.longSide)
}

function resampled(lists: Lists): Clue | undefined {
  const [received, expected] = [lists.received, lists.expected].map((list): Series => {
    const at = (index: number): number => {
      const item = itemAt(list, index)
      return typeof item === 'number' ? item : NaN
    }
    return { length: list.length, at }
  })
  return stretchOf(received, expected, (r, e) => lists.agree(r, e))
}

export function unevenClues(lists: Lists): Clue[] {
  const pair = new Uneven(lists)
  if (pair.short === pair.long || !pair.isTelling) return []
  const exact = firstOf([repeated, trimmed], (detect) => detect(pair))
  // A curve that has lost every other sample also runs twice as fast, and either may be the bug.
  return exact ? [exact] : [thinned(pair), resampled(lists)].filter((clue) => clue !== undefined)
}
