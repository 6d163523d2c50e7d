// Reads an expected member as targets: the numbers and exact values at its first few paths.
// Leaving a target out is always safe, so anything unusual is left out.

import { type Context, isHostMatcher } from '../../context'
import { type Numeric, sizeOf } from '../../float'
import { movingOption } from '../../options'
import { findNumbers, outlineOf } from '../../text'
import { childrenOf, isList, namesOfItems, type Reading, type ReadingOf } from '../../values'
import { contextInString } from '../numbers/strings'
import { unwrap } from '../walk/survey'
import {
  type ChildKey,
  type CoordinateColumn,
  type CoordinateTable,
  IN_POOL,
  IN_TEXT,
  MAX_POOLED,
  type PathNode,
} from './columns'
import { INSTANT, type Measure, measuresFor } from './measures'

const MAX_LEVELS = 6
const MAX_CHILDREN = 32
const MAX_IN_TEXT = 8

/** What an expected member holds in a column: a number with its context, or an id. */
export interface Target {
  readonly column: CoordinateColumn
  readonly value: Numeric
  readonly context?: Context
  /** In a pool: what each of its items holds. */
  readonly items?: readonly Target[]
}

/** What a value inherits from the containers around it. */
interface Inherited {
  readonly depth: number
  readonly signless: boolean
  readonly printed: boolean
  /** How many items a pool may have here. */
  readonly room: number
}

const AT_TOP: Inherited = { depth: 0, signless: false, printed: false, room: MAX_POOLED }

function isUnusual(reading: Reading, { ignored, nodeOptions, settings }: Context, node: PathNode): boolean {
  if (ignored || nodeOptions?.flat) return true
  if ('privateClassName' in reading && reading.privateClassName) return true
  return isHostMatcher(reading.value) || reading.facing !== undefined || settings.adapters !== node.adapters
}

/** Those of one member. */
export class Targets {
  readonly all: Target[] = []

  constructor(private readonly columns: CoordinateTable) {}

  add(value: unknown, outer: Context, node: PathNode, inherited = AT_TOP): void {
    const [reading, context] = unwrap(value, outer)
    if (isUnusual(reading, context, node)) return
    this.columns.noteFormat(reading)
    const { nodeOptions, settings } = context
    const signless = inherited.signless || context.negated || Boolean(nodeOptions?.upToSign)
    const printed = inherited.printed || Boolean(settings.printed || reading.printed)

    if (reading.kind === 'number') {
      const size = sizeOf(reading.value)
      const unsigned = signless || (node.pooled && context.rule.period > 0)
      if (size < Infinity) this.addNumber(reading.value, context, node, measuresFor(reading.value, context, unsigned))
      else if (typeof reading.value === 'number') this.addId(size, node, 'atom')
    } else if (reading.kind === 'date') {
      if (!Number.isNaN(reading.value)) this.addNumber(reading.value, context, node, [INSTANT])
    } else if (reading.kind === 'atom') {
      const atom = reading.value
      if (typeof atom === 'string' && (settings.numbersInStrings || printed)) this.addText(atom, context, node)
      else if (atom !== undefined) this.addId(atom, node, 'atom')
    } else if (inherited.depth < MAX_LEVELS) {
      const below = { depth: inherited.depth + 1, signless, printed, room: inherited.room }
      const moves = isList(reading) && movingOption(nodeOptions)
      if (reading.kind === 'set' || (moves && reading.kind === 'list'))
        this.addPool(reading, context.around(reading), node, below)
      else if (!moves && (isList(reading) || reading.kind === 'record'))
        this.addChildren(reading, context.around(reading), node, below)
    }
  }

  private addPool(reading: ReadingOf<'set' | 'list'>, inner: Context, node: PathNode, inherited: Inherited): void {
    const size = reading.kind === 'set' ? reading.value.size : reading.value.length
    const pool = size <= inherited.room && this.columns.child(node, IN_POOL)
    if (!pool) return
    const start = this.all.length
    const below = { ...inherited, room: inherited.room / size }
    for (const [step, item] of childrenOf(reading)) this.add(item, inner.child(step), pool, below)
    const byColumn = new Map<CoordinateColumn, Target[]>()
    for (const target of this.all.splice(start)) {
      if (!byColumn.has(target.column)) byColumn.set(target.column, [])
      byColumn.get(target.column)?.push(target)
    }
    // An item with no target in a column might match any coordinate there.
    for (const [column, items] of byColumn) if (items.length === size) this.all.push({ column, value: NaN, items })
  }

  private addChildren(reading: Reading, inner: Context, node: PathNode, inherited: Inherited): void {
    if (inner.cursors && !namesOfItems(reading)) node.patterned.add(inner)
    let taken = 0
    for (const [step, child] of childrenOf(reading)) {
      const next = this.columns.child(node, step as ChildKey)
      if (next) this.add(child, inner.child(step), next, inherited)
      if (++taken === MAX_CHILDREN) break
    }
  }

  private addId(atom: unknown, node: PathNode, name: 'atom' | 'outline'): void {
    const column = this.columns.column(node, name)
    if (column) this.all.push({ column, value: this.columns.idOf(atom) })
  }

  private addNumber(value: Numeric, context: Context, node: PathNode, measures: Measure[]): void {
    for (const measure of measures) {
      // A circle has no lowest point.
      const column = !(node.pooled && measure.period) && this.columns.column(node, measure.name, measure)
      if (!column) continue
      column.largest = Math.max(column.largest, sizeOf(value))
      this.all.push({ column, value, context })
    }
  }

  private addText(text: string, outer: Context, node: PathNode): void {
    const numbered = findNumbers(text, outer.settings.numbersInStrings)
    node.words ??= numbered.words
    if (node.words !== numbered.words) return
    this.addId(outlineOf(numbered), node, 'outline')
    const list = numbered.count > 0 && outer.settings.numbersInStrings && this.columns.child(node, IN_TEXT)
    if (!list) return
    const context = contextInString(outer, numbered)
    for (const [i, value] of numbered.values.slice(0, MAX_IN_TEXT).entries()) {
      const item = Number.isFinite(value) && this.columns.child(list, i)
      if (item) this.addNumber(value, context, item, measuresFor(value, context, false))
    }
  }
}
