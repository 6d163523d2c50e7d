// Indexes received members by their coordinates, so that an expected member tries only those within its reach.

import type { Context } from '../../options'
import { buildTree, type Candidates, upTo } from '../../pairing'
import { reach } from '../../tolerance'
import { peakOf } from '../numbers/peak'
import { Coordinates, PathNode, type Target } from './coordinates'

/** One part of every member: the members of a Set, or the keys or the values of a Map. */
export interface Part {
  readonly received: readonly unknown[]
  readonly expected: readonly unknown[]
  contextOf(expected: number): Context
}

interface Window {
  readonly column: number
  readonly low: number
  readonly high: number
}

const EVERYWHERE = { low: -Infinity, high: Infinity }

export function allPairs(expected: number, received: number): Candidates {
  return {
    order: upTo(received),
    sequence: upTo(expected),
    stretches: () => [{ start: 0, end: received }],
    admits: () => true,
  }
}

function gatherCoordinates(parts: readonly Part[]): { coordinates: Coordinates; targets: Target[][] } {
  const coordinates = new Coordinates(parts[0].received.length)
  const targets = parts[0].expected.map((): Target[] => [])
  for (const { received, expected, contextOf } of parts) {
    const { settings, mode } = contextOf(0)
    const root = Object.assign(new PathNode(), { adapters: settings.adapters })
    for (const [i, member] of expected.entries()) coordinates.addExpected(member, contextOf(i), root, targets[i])
    for (const [i, member] of received.entries()) coordinates.addReceived(member, root, i, mode.subset === true)
  }
  return { coordinates, targets }
}

function windowOf({ column, value, size, context }: Target, { columns, coarsest }: Coordinates): Window {
  const radius = context ? reach(size, context.rule, peakOf(context), coarsest) : 0
  const centre = column.unsigned ? Math.abs(value) : value
  return { column: columns.indexOf(column), low: centre - radius, high: centre + radius }
}

function meanRadii(windows: readonly Window[][], columns: number): number[] {
  const sums = Array.from({ length: columns }, () => ({ total: 0, count: 0 }))
  for (const ofMember of windows) {
    for (const { column, low, high } of ofMember) {
      if (high - low === Infinity) continue
      sums[column].total += high - low
      sums[column].count++
    }
  }
  return sums.map(({ total, count }) => total / count)
}

export function nearbyPairs(parts: readonly Part[]): Candidates {
  const { coordinates, targets } = gatherCoordinates(parts)
  const columns = coordinates.columns.map(({ values, unsigned }) => (unsigned ? values.map(Math.abs) : values))
  const windows = targets.map((ofMember) => ofMember.map((target) => windowOf(target, coordinates)))
  const { order, root } = buildTree(parts[0].received.length, columns, meanRadii(windows, columns.length))
  // On a line, giving the lowest candidate to the window that ends first leaves nothing to repair.
  // With more coordinates no order does that, and the nearest candidate is the best guess.
  const onLine = columns.length === 1
  const endOf = (expected: number): number => windows[expected][0]?.high ?? Infinity
  const sequence = upTo(targets.length)
  if (onLine) sequence.sort((i, j) => endOf(i) - endOf(j) || 0)

  return {
    order,
    sequence,
    *stretches(expected, worthALook) {
      const pending = [root]
      for (let node = pending.pop(); node; node = pending.pop()) {
        if (!worthALook(node)) continue
        if (!node.split) {
          yield node
          continue
        }
        const { column, unknown, below, above, belowMax, aboveMin } = node.split
        const { low, high } = windows[expected].find((window) => window.column === column) ?? EVERYWHERE
        const aboveFirst = !onLine && low / 2 + high / 2 > belowMax / 2 + aboveMin / 2
        if (unknown.end > unknown.start) pending.push(unknown)
        if (aboveFirst && low <= belowMax) pending.push(below)
        if (high >= aboveMin) pending.push(above)
        if (!aboveFirst && low <= belowMax) pending.push(below)
      }
    },
    admits: (expected, received) =>
      !windows[expected].some(
        ({ column, low, high }) => columns[column][received] < low || columns[column][received] > high,
      ),
  }
}
