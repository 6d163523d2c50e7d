// A misspelt pattern would silently leave its part under other bounds, so each must name something.

import { badType, checkDepth, mention, type Step } from '../base'
import { advance, bareContext, type Context, type PatternCursor, startOf } from '../context'
import { Complex } from '../float'
import { ANY, ONE, type Pattern, tokensFor } from '../options'
import { childrenOf, isContainer, itemAt, type Listed, type Reading } from '../values'
import { WORTH_REMEMBERING } from './walk/stack'
import { isHollow, isTypedList, nextChild, unwrap } from './walk/survey'

type Children = Iterator<[Step, unknown]>

interface OpenContainer {
  readonly value: object
  readonly children: Children
  readonly cursors: readonly PatternCursor[]
  readonly context: Context
  /** How many steps had been taken before it. */
  readonly start: number
}

/** The items of a numeric array are alike, so the first and those that a pattern names stand for all. */
function* samplesOf({ value: list }: Listed, cursors: readonly PatternCursor[]): Generator<[Step, unknown]> {
  const named = cursors.flatMap(({ next }) => [...next.keys()].filter((token) => typeof token === 'string').map(Number))
  for (const i of new Set([0, ...named]))
    if (Number.isInteger(i) && i >= 0 && i < list.length) yield [i, itemAt(list, i)]
}

/** Follows the patterns through values, until each has named something. */
class NameSearch {
  /** The patterns that have named nothing yet, each with the cursors that it passes through. */
  readonly unnamed = new Map<Pattern, PatternCursor[]>()
  /** For each cursor, how many of those pass through it. */
  private readonly waiting = new Map<PatternCursor, number>()
  /** For each wildcard that was tried, whether it met only empty containers. */
  private readonly onlyEmpty = new Map<PatternCursor, boolean>()
  private readonly unreadable = new Set<PatternCursor>()
  private readonly start: PatternCursor[]

  constructor(
    patterns: readonly Pattern[],
    private readonly context: Context,
  ) {
    this.start = startOf(patterns)
    for (const pattern of patterns.filter(({ tokens }) => tokens[0] !== ANY)) {
      const route = [this.start[0]]
      for (const token of pattern.tokens) route.push(route[route.length - 1].next.get(token) as PatternCursor)
      this.unnamed.set(pattern, route)
      for (const cursor of route) this.waiting.set(cursor, (this.waiting.get(cursor) ?? 0) + 1)
    }
  }

  private markNamed(pattern: Pattern): void {
    for (const cursor of this.unnamed.get(pattern) ?? []) this.waiting.set(cursor, (this.waiting.get(cursor) ?? 0) - 1)
    this.unnamed.delete(pattern)
  }

  /** The first pattern left without an excuse. What cannot be read might hold the name, and the walk reports it anyway. */
  misspelt(): Pattern | undefined {
    const excuses = (cursor: PatternCursor): unknown => this.unreadable.has(cursor) || this.onlyEmpty.get(cursor)
    return [...this.unnamed].find(([, route]) => !route.some(excuses))?.[0]
  }

  private open(reading: Reading, context: Context, cursors: readonly PatternCursor[]): Children {
    const alike = reading.kind === 'list' && (isHollow(reading) || isTypedList(reading))
    const children = (): Children => (alike ? samplesOf(reading, cursors) : childrenOf(reading, context.mode.iterables))
    for (const cursor of cursors) {
      const wildcards = [cursor.loops ? cursor : undefined, cursor.next.get(ONE)]
      for (const wildcard of wildcards)
        if (wildcard && this.onlyEmpty.get(wildcard) !== false) this.onlyEmpty.set(wildcard, !nextChild(children()))
    }
    return children()
  }

  through(root: unknown): void {
    const seen = new WeakMap<object, PatternCursor[]>()
    const stack: OpenContainer[] = []
    const remember = (value: object, cursors: readonly PatternCursor[]): unknown =>
      seen.set(value, [...(seen.get(value) ?? []), ...cursors])
    let steps = 0

    const visit = (value: unknown, outer: Context, reached: readonly PatternCursor[]): void => {
      for (const { ends } of reached) for (const { pattern } of ends) this.markNamed(pattern)
      if (typeof value !== 'object' || value === null || reached.length === 0) return
      const earlier = seen.get(value) ?? []
      const cursors = reached.filter((cursor) => this.waiting.get(cursor) && !earlier.includes(cursor))
      if (cursors.length === 0) return
      const [reading, context] = unwrap(value, outer)
      if (reading.kind === 'unreadable') for (const cursor of cursors) this.unreadable.add(cursor)
      if (!isContainer(reading) && !(reading.value instanceof Complex)) return
      // Only `**` can go round a cycle forever.
      if (cursors.some(({ loops }) => loops)) remember(value, cursors)
      checkDepth(stack.push({ value, children: this.open(reading, context, cursors), cursors, context, start: steps }))
    }

    visit(root, this.context, this.start)
    for (let top = stack.at(-1); top && this.unnamed.size > 0; top = stack.at(-1)) {
      const child = nextChild(top.children)
      steps++
      if (child) visit(child[1], top.context, advance(top.cursors, tokensFor(child[0])))
      else if (stack.pop() && steps - top.start > WORTH_REMEMBERING) remember(top.value, top.cursors)
    }
  }
}

export function checkNames(patterns: readonly Pattern[], sides: Iterable<unknown>, { settings, mode }: Context): void {
  const adapters = [...patterns.flatMap(({ options }) => options.settings.adapters ?? []), ...(settings.adapters ?? [])]
  const search = new NameSearch(patterns, bareContext({ adapters }, {}, mode.iterables))
  for (const side of sides) {
    if (search.unnamed.size === 0) return
    search.through(side)
  }
  const text = search.misspelt()?.text
  if (text === undefined) return
  const optional = mention(`**${text.startsWith('[') ? '' : '.'}${text}`)
  throw badType(
    `the pattern ${mention(text)} in \`paths\` names nothing in received or expected. ` +
      `Check its spelling; for a part that may be absent, write ${optional}.`,
  )
}
