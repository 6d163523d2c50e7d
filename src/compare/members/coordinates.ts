// Reads members as coordinates: the numbers and exact values found at the same few paths in each.
// Leaving a coordinate out is always safe, so anything unusual is left out.
import { FLOAT64, type Format, type Numeric, narrower, sizeOf } from '../../float'
import { type Context, isHostMatcher } from '../../options'
import { findNumbers, outlineOf } from '../../text'
import {
  Axis,
  childrenOf,
  fieldOf,
  isList,
  isObject,
  namesOfItems,
  type Reading,
  read,
  spelledComplex,
  Tensor,
} from '../../values'
import { contextInString } from '../numbers/strings'
import { unwrap } from '../walk/survey'
import { type Column, Columns, IN_TEXT, type Key, type PathNode } from './columns'
import { type Measure, measuresFor, NONE, TIME, UNKNOWN } from './measures'

const MAX_DEPTH = 6
const MAX_CHILDREN = 32
const MAX_IN_TEXT = 8

/** What an expected member holds in a column: a number with its context, or an id. */
export interface Target {
  readonly column: Column
  readonly value: Numeric
  readonly context?: Context
}

/** What is handed down inside one expected member. */
interface Descent {
  readonly targets: Target[]
  readonly depth: number
  readonly signless: boolean
  readonly printed: boolean
}

export class Coordinates extends Columns {
  coarsest: Format = FLOAT64
  private readonly ids = new Map<unknown, number>()

  targetsOf(member: unknown, context: Context, root: PathNode): Target[] {
    const targets: Target[] = []
    this.addExpected(member, context, root, { targets, depth: 0, signless: false, printed: false })
    return targets
  }

  private addExpected(value: unknown, outer: Context, node: PathNode, descent: Descent): void {
    const [reading, context] = unwrap(value, outer)
    const { nodeOptions, settings } = context
    if (context.ignored || nodeOptions?.unordered || nodeOptions?.cyclic || nodeOptions?.flat) return
    if (isHostMatcher(reading.value) || reading.facing || settings.adapters !== node.adapters) return
    if ('privateClassName' in reading && reading.privateClassName) return
    if (reading.dtype) this.coarsest = narrower(this.coarsest, reading.dtype.format)
    const { targets, depth } = descent
    const signless = descent.signless || context.negated || Boolean(nodeOptions?.upToSign)
    const printed = descent.printed || Boolean(settings.printed || reading.printed)

    if (reading.kind === 'number') {
      if (sizeOf(reading.value) < Infinity)
        this.addNumber(reading.value, context, node, targets, measuresFor(reading.value, context, signless))
      else if (typeof reading.value === 'number') this.addId(node, 'atom', sizeOf(reading.value), targets)
    } else if (reading.kind === 'date') {
      if (!Number.isNaN(reading.value)) this.addNumber(reading.value, context, node, targets, [TIME])
    } else if (reading.kind === 'atom') {
      const isText = typeof reading.value === 'string' && (settings.numbersInStrings || printed)
      if (isText) this.addText(reading.value as string, context, node, targets)
      else if (reading.value !== undefined) this.addId(node, 'atom', reading.value, targets)
    } else if (depth < MAX_DEPTH && (isList(reading) || reading.kind === 'record')) {
      const inner = context.around(reading)
      const below = { targets, depth: depth + 1, signless, printed }
      if (inner.cursors && !namesOfItems(reading)) node.patterned.add(inner)
      let taken = 0
      for (const [step, child] of childrenOf(reading)) {
        const next = this.child(node, step as Key)
        if (next) this.addExpected(child, inner.child(step), next, below)
        if (++taken === MAX_CHILDREN) break
      }
    }
  }

  private addId(node: PathNode, name: 'atom' | 'outline', atom: unknown, targets: Target[]): void {
    const column = this.column(node, name)
    if (!this.ids.has(atom)) this.ids.set(atom, this.ids.size)
    if (column) targets.push({ column, value: this.ids.get(atom) as number })
  }

  private addNumber(value: Numeric, context: Context, node: PathNode, targets: Target[], measures: Measure[]): void {
    for (const measure of measures) {
      const column = this.column(node, measure.name, measure)
      if (!column) continue
      column.largest = Math.max(column.largest, sizeOf(value))
      targets.push({ column, value, context })
    }
  }

  private addText(text: string, outer: Context, node: PathNode, targets: Target[]): void {
    const numbered = findNumbers(text)
    this.addId(node, 'outline', outlineOf(numbered), targets)
    const list = numbered.count > 0 && outer.settings.numbersInStrings && this.child(node, IN_TEXT)
    if (!list) return
    const context = contextInString(outer, numbered)
    for (const [i, value] of numbered.values.slice(0, MAX_IN_TEXT).entries()) {
      const item = this.child(list, i)
      if (item) this.addNumber(value, context, item, targets, measuresFor(value, context, false))
    }
  }

  /** Fills in the coordinates of received member `index`. */
  addReceived(value: unknown, node: PathNode, index: number, subset: boolean): void {
    const reading = read(value, node.adapters)
    if (reading.dtype) this.coarsest = narrower(this.coarsest, reading.dtype.format)
    const number =
      reading.kind === 'number' || reading.kind === 'date'
        ? reading.value
        : node.columns.size > 0
          ? spelledComplex(reading)
          : undefined
    const finite = number !== undefined && sizeOf(number) < Infinity
    const overflows = !finite && number !== undefined && typeof number !== 'number'
    if (reading.kind === 'unreadable' || overflows || reading.facing || readsDifferently(reading, node, subset)) {
      giveUp(node, index)
      return
    }
    const numbered = typeof reading.value === 'string' && node.columns.has('outline') && findNumbers(reading.value)
    for (const [name, column] of node.columns) {
      if (!column.measure) {
        const atom =
          name === 'outline' ? numbered && outlineOf(numbered) : number === undefined ? reading.value : sizeOf(number)
        column.values[index] = finite ? NONE : (this.ids.get(atom) ?? NONE)
      } else if (finite) {
        column.values[index] = column.measure.coordinateOf(number)
        column.largest = Math.max(column.largest, sizeOf(number))
      }
    }
    for (const child of node.children.values()) {
      if (child.key === IN_TEXT) {
        if (numbered) this.addReceived(numbered.values, child, index, false)
      } else if (reading.kind === 'record' || (!subset && isList(reading))) {
        this.addReceived(childAt(reading, child.key as Key), child, index, subset)
      } else if (isObject(value)) giveUp(child, index)
    }
    // Its strings are printed text, even opposite a plain record.
    if (reading.printed) giveUp(node, index, 'atom')
  }
}

/** Whether the walk may find other children in it, or give them other options, than the expected members suggest. */
function readsDifferently(reading: Reading, { patterned }: PathNode, subset: boolean): boolean {
  if (subset && reading.kind === 'record' && reading.adapted && !reading.printed) return true
  // A pattern for a name also reaches the index, and the other way round.
  for (const [index, name] of namesOfItems(reading)?.entries() ?? []) {
    for (const context of patterned) {
      const both = context.child(new Axis(name, index))
      if (both !== context.child(name) || both !== context.child(index)) return true
    }
  }
  return false
}

function childAt(reading: Reading, key: Key): unknown {
  const container = reading.value as object
  if (reading.kind === 'record') return fieldOf(container, key instanceof Axis ? key.name : key)
  const index = key instanceof Axis ? key.index : typeof key === 'string' ? namesOfItems(reading)?.indexOf(key) : key
  if (typeof index !== 'number' || index < 0) return undefined
  if (!(container instanceof Tensor)) return fieldOf(container, index)
  return index < container.length ? container.at(index) : undefined
}

function giveUp(node: PathNode, index: number, only?: string): void {
  for (const [name, column] of node.columns) if (name === (only ?? name)) column.values[index] = UNKNOWN
  for (const child of node.children.values()) giveUp(child, index, only)
}
