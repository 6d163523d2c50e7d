// Path patterns, matched one step at a time as the walk goes down. Those of one place are merged into a tree, so that
// a step costs the same under ten thousand patterns as under one.
import { ANY, isIndex, ONE, type Pattern, type PatternToken } from '../options'

/** A position in the patterns that begin alike. */
export class PatternCursor {
  readonly next = new Map<PatternToken, PatternCursor>()
  /** The patterns that end here, each with its place among those that were given with it. */
  readonly ends: { pattern: Pattern; order: number }[] = []
  namesIndex = false

  /** A cursor `loops` behind `**`, which takes any further step. */
  constructor(
    readonly patterns: readonly Pattern[],
    readonly loops = false,
  ) {}
}

const trees = new WeakMap<readonly Pattern[], PatternCursor>()

function treeOf(patterns: readonly Pattern[]): PatternCursor {
  const root = new PatternCursor(patterns)
  for (const [order, pattern] of patterns.entries()) {
    let cursor = root
    for (const token of pattern.tokens) {
      if (!cursor.next.has(token)) cursor.next.set(token, new PatternCursor(patterns, token === ANY))
      cursor.namesIndex ||= isIndex(token)
      cursor = cursor.next.get(token) as PatternCursor
    }
    cursor.ends.push({ pattern, order })
  }
  trees.set(patterns, root)
  return root
}

/** Adds the cursor and, since `**` may match nothing, those behind one. */
function add(cursors: PatternCursor[], start: PatternCursor | undefined): PatternCursor[] {
  for (let cursor = start; cursor && !cursors.includes(cursor); cursor = cursor.next.get(ANY)) cursors.push(cursor)
  return cursors
}

export function startOf(patterns: readonly Pattern[]): PatternCursor[] {
  return add([], trees.get(patterns) ?? treeOf(patterns))
}

/** The cursors after a step that has these names. */
export function advance(cursors: readonly PatternCursor[], names: readonly string[]): PatternCursor[] {
  const moved: PatternCursor[] = []
  for (const cursor of cursors) {
    if (cursor.loops) add(moved, cursor)
    add(moved, cursor.next.get(ONE))
    for (const name of names) add(moved, cursor.next.get(name))
  }
  return moved
}

/** The patterns that end at these cursors, in the order that they apply: from the farthest place, then as given. */
export function endingAt(cursors: readonly PatternCursor[]): Pattern[] {
  const places = [...new Set(cursors.map(({ patterns }) => patterns))]
  return places.flatMap((place) =>
    cursors
      .flatMap(({ patterns, ends }) => (patterns === place ? ends : []))
      .sort((a, b) => a.order - b.order)
      .map(({ pattern }) => pattern),
  )
}
