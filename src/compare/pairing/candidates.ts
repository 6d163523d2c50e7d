// Sorts received members by each coordinate, so that an expected member tries only those within its reach.
import { reach } from '../../tolerance/shortcut'
import type { Context } from '../options/context'
import { peakOf } from '../peak'
import { type Column, Coordinates, NONE, PathNode, type Target } from './coordinates'
import type { Candidates } from './matching'

/** One part of every member: the members of a Set, or the keys or the values of a Map. */
export interface Part {
  readonly received: readonly unknown[]
  readonly expected: readonly unknown[]
  contextOf(expected: number): Context
}

interface Window {
  readonly values: Float64Array
  readonly low: number
  readonly high: number
}

const upTo = (length: number): Int32Array => new Int32Array(length).map((_, i) => i)

export function allPairs(expected: number, received: number): Candidates {
  return { order: upTo(received), sequence: upTo(expected), spans: () => [0, received], admits: () => true }
}

function firstWhere(from: number, to: number, holds: (position: number) => boolean): number {
  let [low, high] = [from, to]
  while (low < high) {
    const middle = (low + high) >>> 1
    if (holds(middle)) high = middle
    else low = middle + 1
  }
  return low
}

function gatherCoordinates(parts: readonly Part[]): { coordinates: Coordinates; targets: Target[][] } {
  const coordinates = new Coordinates(parts[0].received.length)
  const targets = parts[0].expected.map((): Target[] => [])
  for (const { received, expected, contextOf } of parts) {
    const { state, mode } = contextOf(0)
    const root = Object.assign(new PathNode(), { adapters: state.settings.adapters })
    for (const [i, member] of expected.entries()) coordinates.addExpected(member, contextOf(i), root, targets[i])
    for (const [i, member] of received.entries()) coordinates.addReceived(member, root, i, mode.subset)
  }
  return { coordinates, targets }
}

export function nearbyPairs(parts: readonly Part[]): Candidates {
  const { coordinates, targets } = gatherCoordinates(parts)
  const size = parts[0].received.length

  // `order` is everyone, for members without a target; then for each column its sorted members and its unknown ones.
  const order = new Int32Array(size * (coordinates.columns.length + 1))
  const stretches = new Map<Column, [number, number, number]>()
  order.set(upTo(size))
  for (const [c, column] of coordinates.columns.entries()) {
    const { values } = column
    if (column.unsigned) values.set(values.map(Math.abs))
    const known = upTo(size).filter((i) => values[i] < NONE)
    const unknown = upTo(size).filter((i) => Number.isNaN(values[i]))
    const start = size * (c + 1)
    order.set(
      known.sort((i, j) => values[i] - values[j]),
      start,
    )
    order.set(unknown, start + known.length)
    stretches.set(column, [start, start + known.length, start + known.length + unknown.length])
  }

  const spans: number[][] = []
  const windows = targets.map((ofMember) => {
    let best = [0, size, 0, 0]
    const ofWindows = ofMember.map(({ column, value, size: magnitude, context }): Window => {
      const { values } = column
      const radius = context ? reach(magnitude, context.rule, peakOf(context), coordinates.coarsest) : 0
      const centre = column.unsigned ? Math.abs(value) : value
      const [low, high] = [centre - radius, centre + radius]
      const [start, end, last] = stretches.get(column) as [number, number, number]
      const from = firstWhere(start, end, (at) => values[order[at]] >= low)
      const to = firstWhere(from, end, (at) => values[order[at]] > high)
      if (to - from + last - end <= best[1] - best[0] + best[3] - best[2]) best = [from, to, end, last]
      return { values, low, high }
    })
    spans.push(best)
    return ofWindows
  })

  return {
    order,
    // On a line, taking the windows that end first leaves nothing to repair.
    sequence: upTo(targets.length).sort((i, j) => spans[i][1] - spans[j][1]),
    spans: (expected) => spans[expected],
    admits(expected, received) {
      for (const { values, low, high } of windows[expected])
        if (values[received] < low || values[received] > high) return false
      return true
    },
  }
}
