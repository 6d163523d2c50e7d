// Fills in the coordinates of received members, at the paths where expected members have any.

import { Component } from '../../base'
import { type Numeric, sizeOf } from '../../float'
import { findNumbers, outlineOf } from '../../text'
import {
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
import {
  type ChildKey,
  type CoordinateColumn,
  type CoordinateTable,
  IN_POOL,
  IN_TEXT,
  MAX_POOLED,
  type PathNode,
} from './columns'
import { NO_MATCH, UNKNOWN } from './measures'

function place({ values, highest }: CoordinateColumn, index: number, low: number, high = low): void {
  values[index] = low
  if (highest) highest[index] = high
}

export class Coordinates {
  private readonly ofPools = new Map<PathNode, CoordinateColumn[]>()

  /** `subset` says that only the keys of expected count. */
  constructor(
    private readonly columns: CoordinateTable,
    private readonly subset: boolean,
  ) {}

  /** `index` is the member's. */
  add(value: unknown, node: PathNode, index: number, room = MAX_POOLED): void {
    const { columns, subset } = this
    const reading = read(value, node.adapters)
    columns.noteFormat(reading)
    const number = node.columns.size > 0 ? numberIn(reading) : undefined
    const finite = number !== undefined && sizeOf(number) < Infinity
    const overflows = !finite && number !== undefined && typeof number !== 'number'
    if (overflows || readsDifferently(reading, node, subset)) {
      giveUp(node, index)
      return
    }

    const outlined = typeof reading.value === 'string' && node.columns.has('outline')
    const text = outlined ? findNumbers(reading.value as string, node.words && 'words') : undefined
    for (const [name, column] of node.columns) {
      if (finite && column.measure) {
        place(column, index, column.measure.coordinateOf(number))
        column.largest = Math.max(column.largest, sizeOf(number))
      } else if (text && name === 'outline') place(column, index, columns.knownId(outlineOf(text)))
      else if (!finite && name === 'atom') {
        place(column, index, columns.knownId(number === undefined ? reading.value : sizeOf(number)))
      }
    }

    for (const child of node.children.values()) {
      const key = child.key as ChildKey
      if (key === IN_TEXT) this.add(text?.values, child, index, room)
      else if (key === IN_POOL) this.addPool(reading, child, index, room)
      // Under `subset`, a record may name any key of a list, such as its length.
      else if (reading.kind === 'record' || (isList(reading) && (!subset || typeof key === 'number')))
        this.add(childAt(reading, key), child, index, room)
      else if (isObject(value)) giveUp(child, index)
    }
    // Its strings are printed text, even opposite a plain record.
    if (reading.printed) giveUp(node, index, 'atom')
  }

  private addPool(reading: Reading, pool: PathNode, index: number, room: number): void {
    const size = reading.kind === 'set' ? reading.value.size : reading.kind === 'list' ? reading.value.length : 0
    if (size === 0 || size > room) {
      giveUp(pool, index)
      return
    }
    const columns = this.ofPools.get(pool) ?? pool.allColumns()
    this.ofPools.set(pool, columns)
    const [lows, highs] = [columns.map(() => Infinity), columns.map(() => -Infinity)]
    for (const [, item] of childrenOf(reading)) {
      for (const column of columns) place(column, index, NO_MATCH)
      this.add(item, pool, index, room / size)
      for (const [i, { values, highest = values }] of columns.entries()) {
        lows[i] = Math.min(lows[i], values[index])
        highs[i] = Math.max(highs[i], highest[index])
      }
    }
    for (const [i, column] of columns.entries()) place(column, index, lows[i], highs[i])
  }
}

function numberIn(reading: Reading): Numeric | undefined {
  return reading.kind === 'number' || reading.kind === 'date' ? reading.value : spelledComplex(reading)
}

/** Whether the walk may find other values in it, or give them other options, than the expected members suggest. */
function readsDifferently(reading: Reading, { patterned }: PathNode, subset: boolean): boolean {
  if (reading.kind === 'unreadable' || reading.facing) return true
  if (subset && reading.kind === 'record' && reading.adapted && !reading.printed) return true
  // A pattern for a name also reaches the index, and the other way round.
  for (const [index, name] of namesOfItems(reading)?.entries() ?? []) {
    for (const context of patterned) {
      const both = context.child(new Component(name, index))
      if (both !== context.child(name) || both !== context.child(index)) return true
    }
  }
  return false
}

function childAt(reading: Reading, key: ChildKey): unknown {
  const container = reading.value as object
  if (reading.kind === 'record') return fieldOf(container, key instanceof Component ? key.name : key)
  const index =
    key instanceof Component ? key.index : typeof key === 'string' ? namesOfItems(reading)?.indexOf(key) : key
  if (typeof index !== 'number' || index < 0) return undefined
  if (!(container instanceof Tensor)) return fieldOf(container, index)
  return index < container.length ? container.at(index) : undefined
}

function giveUp(node: PathNode, index: number, only?: string): void {
  for (const [name, column] of node.columns) if (name === (only ?? name)) place(column, index, UNKNOWN)
  for (const child of node.children.values()) giveUp(child, index, only)
}
