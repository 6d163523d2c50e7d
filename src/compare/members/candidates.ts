// Indexes received members by their coordinates, so that an expected member tries only those within its reach.

import type { Context } from '../../context'
import type { Format } from '../../float'
import { type Candidates, pairsInWindows, type Window } from '../../pairing'
import { CoordinateTable, PathNode } from './columns'
import { type Target, Targets } from './expected'
import { modulo } from './measures'
import { Coordinates } from './received'

/** One part of every member: the members of a Set, or the keys or the values of a Map. */
export interface MemberPart {
  readonly received: readonly unknown[]
  readonly expected: readonly unknown[]
  contextOf(expected: number): Context
}

function windowOf({ column: { index, measure, largest }, value, context }: Target, coarsest: Format): Window {
  if (!measure || !context) return { column: index, low: value as number, high: value as number }
  const centre = measure.coordinateOf(value)
  const radius = measure.radius(value, context, { coarsest, largest })
  const [low, high] = [centre - radius, centre + radius]
  const { period } = measure
  if (!period || (low > 0 && high < period)) return { column: index, low, high }
  // The margin keeps rounding from turning a window of nearly a whole turn inside out.
  if (radius > period * 0.49) return { column: index, low: -Infinity, high: Infinity }
  return { column: index, low: modulo(low, period), high: modulo(high, period) }
}

const leavesOf = (target: Target): Target[] => target.items?.flatMap(leavesOf) ?? [target]

/** Each item of a pool has a match, so its lowest and its highest coordinate lie where those of the windows do. */
function windowsOf(target: Target, coarsest: Format): Window[] {
  if (!target.items) return [windowOf(target, coarsest)]
  const windows = leavesOf(target).map((leaf) => windowOf(leaf, coarsest))
  const [lows, highs] = [windows.map(({ low }) => low), windows.map(({ high }) => high)]
  return [Math.min, Math.max].map((extreme, i) => ({
    column: target.column.index + i,
    low: extreme(...lows),
    high: extreme(...highs),
  }))
}

export function nearbyPairs(parts: readonly MemberPart[]): Candidates {
  const size = parts[0].received.length
  const columns = new CoordinateTable(size)
  const targets = parts[0].expected.map(() => new Targets(columns))
  for (const { received, expected, contextOf } of parts) {
    const { settings, mode } = contextOf(0)
    const root = new PathNode(undefined, settings.adapters)
    for (const [i, member] of expected.entries()) targets[i].add(member, contextOf(i), root)
    const coordinates = new Coordinates(columns, mode.subset === true)
    for (const [i, member] of received.entries()) coordinates.add(member, root, i)
  }
  const windows = targets.map(({ all }) => all.flatMap((target) => windowsOf(target, columns.coarsest)))
  return pairsInWindows(size, columns.coordinates, windows)
}
