// Candidates by coordinates: an expected member tries only the received ones that lie inside all of its windows.
import type { Candidates } from './matching'
import { buildTree, upTo } from './tree'

/** The coordinates that a match can have in one column. On a circle `low` may be above `high`: it then goes round. */
export interface Window {
  readonly column: number
  readonly low: number
  readonly high: number
}

const EVERYWHERE: Window = { column: -1, low: -Infinity, high: Infinity }

/** True for NaN, the coordinate that might be anywhere. */
function overlaps({ low, high }: Window, min: number, max: number): boolean {
  return low <= high ? !(max < low || min > high) : !(max < low && min > high)
}

const holds = (window: Window, x: number): boolean => overlaps(window, x, x)

function meanWidths(windows: readonly Window[][], columns: number): number[] {
  const sums = Array.from({ length: columns }, () => ({ total: 0, count: 0 }))
  for (const ofMember of windows) {
    for (const { column, low, high } of ofMember) {
      if (low > high || high - low === Infinity) continue
      sums[column].total += high - low
      sums[column].count++
    }
  }
  return sums.map(({ total, count }) => total / count)
}

export function allPairs(expected: number, received: number): Candidates {
  return {
    order: upTo(received),
    sequence: upTo(expected),
    stretches: () => [{ start: 0, end: received }],
    admits: () => true,
  }
}

/** `columns` hold the coordinates of the received members, and `windows` has a list for each expected one. */
export function pairsInWindows(
  received: number,
  columns: readonly Float64Array[],
  windows: readonly Window[][],
): Candidates {
  const { order, root, splitColumns } = buildTree(received, columns, meanWidths(windows, columns.length))
  const windowIn = (column: number, expected: number): Window =>
    windows[expected].find((window) => window.column === column) ?? EVERYWHERE
  // On a line, giving the lowest candidate to the window that ends first leaves nothing to repair.
  // With more coordinates no order does that, and the nearest candidate is the best guess.
  const onLine = splitColumns.length === 1
  const sequence = upTo(windows.length)
  if (onLine) {
    const ends = windows.map((_, expected) => windowIn(splitColumns[0], expected).high)
    sequence.sort((i, j) => ends[i] - ends[j] || 0)
  }

  return {
    order,
    sequence,
    *stretches(expected, worthALook) {
      const pending = [root]
      for (let node = pending.pop(); node; node = pending.pop()) {
        if (!worthALook(node)) continue
        if (!node.split) {
          const { point } = node
          if (!point || windows[expected].every((window) => holds(window, point[window.column]))) yield node
          continue
        }
        const { column, unknown, below, above, min, belowMax, aboveMin, max } = node.split
        const window = windowIn(column, expected)
        // A window that goes round starts among the high coordinates.
        const aboveFirst =
          window.low > window.high
            ? window.low > belowMax
            : !onLine && window.low / 2 + window.high / 2 > belowMax / 2 + aboveMin / 2
        const reachesBelow = overlaps(window, min, belowMax)
        if (unknown.end > unknown.start) pending.push(unknown)
        if (reachesBelow && aboveFirst) pending.push(below)
        if (overlaps(window, aboveMin, max)) pending.push(above)
        if (reachesBelow && !aboveFirst) pending.push(below)
      }
    },
    admits: (expected, member) => windows[expected].every((window) => holds(window, columns[window.column][member])),
  }
}
