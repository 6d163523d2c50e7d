// Lists of different lengths, where the shorter is the longer with some items left out.
import { count, plural } from '../../base'
import { itemAt, type List } from '../../values'
import { positionIn, type Source, type Stride, strideClue, stridesOf } from '../causes/moves'
import { stretchOf } from '../causes/stretched'
import { haveDigits } from '../digits'
import type { Clue } from '../hint'
import type { Lists } from '../nodes'
import type { Series, SideName } from '../view/side'

const MIN_ITEMS = 3
const MAX_TRIMMED = 4096

/** The lengths and names of two lists as the shorter and the longer, whichever side is which. */
interface Uneven {
  readonly short: number
  readonly long: number
  readonly shortSide: SideName
  readonly longSide: SideName
  same(inShort: number, inLong: number): boolean
}

/** Whether each item of the shorter list is found at this position of the longer. The middle rules out most. */
function isFoundAt({ short, same }: Uneven, position: Source): boolean {
  if (!same(short >> 1, position(short >> 1))) return false
  for (let i = 0; i < short; i++) if (!same(i, position(i))) return false
  return true
}

/** Numbers that are all alike, or few and small, line up in many ways by chance. */
function isTelling(list: List, length: number): boolean {
  const probes = Math.min(length, 64)
  const items = new Set(Array.from({ length: probes }, (_, n) => itemAt(list, Math.floor((n * length) / probes))))
  const numbers = [...items].filter((item) => typeof item === 'number')
  return items.size >= MIN_ITEMS && haveDigits(numbers, 3.5 - 2 * (items.size - numbers.length))
}

/** Each item of the longer list that the shorter lacks repeats the one before it, or at the end the first. */
function repeated({ short, long, longSide, same }: Uneven): Clue | undefined {
  let first: number | undefined
  for (let i = 0, j = 0; j < long; j++) {
    if (same(i, j)) i++
    else if ((i > 0 && same(i - 1, j)) || (j === long - 1 && same(0, j))) first ??= j
    else return undefined
    if (j === long - 1 && i < short) return undefined
  }
  const text = `${longSide} repeats ${plural(long - short, 'item')}, the first of them at [${count(first as number)}].`
  return { kind: 'duplicated', text, advice: 'Is an item added twice, where two pieces join or a ring closes?' }
}

function trimmed(pair: Uneven): Clue | undefined {
  const extra = pair.long - pair.short
  const starts = [0, extra, extra >> 1, ...Array(Math.min(extra, MAX_TRIMMED)).keys()]
  const start = starts.find((by) => isFoundAt(pair, (i) => i + by))
  if (start === undefined) return undefined
  const where = start === 0 ? 'the end' : start === extra ? 'the start' : `the edges, ${count(start)} at the start`
  const text = `${pair.longSide} has ${plural(extra, 'more item')} at ${where}, and the rest matches.`
  return start === extra ? { kind: 'shifted', text, advice: 'Is an index off?' } : { kind: 'region', text }
}

function thinned(pair: Uneven): Clue | undefined {
  const { short, long } = pair
  const periods = [long / short, long / (long - short)].flatMap((ratio) => [Math.floor(ratio), Math.ceil(ratio)])
  const strides = periods.filter((period) => period > 1 && period <= long / 2).flatMap(stridesOf)
  const reachesEnd = ([period, kept]: Stride): boolean => (Math.ceil(short / kept) + 1) * period >= long
  const found = strides.find((stride) => reachesEnd(stride) && isFoundAt(pair, (i) => positionIn(stride, i)))
  return found && strideClue(found, pair.shortSide, pair.longSide)
}

function seriesOf(list: List): Series {
  const numberOr = (item: unknown): number => (typeof item === 'number' ? item : NaN)
  return { length: list.length, at: (index) => numberOr(itemAt(list, index)) }
}

export function unevenClues(lists: Lists): Clue[] {
  const { received, expected } = lists
  const [shortSide, longSide]: SideName[] =
    received.length < expected.length ? ['received', 'expected'] : ['expected', 'received']
  const [short, long] = [lists[shortSide].length, lists[longSide].length]
  if (short === long || !isTelling(expected, short)) return []
  const same = (i: number, j: number): boolean =>
    i < short && j < long && (shortSide === 'received' ? lists.same(i, j) : lists.same(j, i))
  const pair = { short, long, shortSide, longSide, same }
  const exact = repeated(pair) ?? trimmed(pair)
  if (exact) return [exact]
  // A curve that has lost every other sample also runs twice as fast, and either may be the bug.
  const resampled = stretchOf(seriesOf(received), seriesOf(expected), (r, e) => lists.agree(r, e))
  return [thinned(pair), resampled].filter((clue) => clue !== undefined)
}
