// Fills in the coordinates of received members, at the paths where expected members have any.
import { type Numeric, sizeOf } from '../../float'
import { findNumbers, outlineOf } from '../../text'
import { Axis, fieldOf, isList, isObject, namesOfItems, type Reading, read, spelledComplex, Tensor } from '../../values'
import { type Columns, IN_TEXT, type Key, type PathNode } from './columns'
import { UNKNOWN } from './measures'

/** `index` is the member's, and `subset` says that only the keys of expected count. */
export function addReceived(columns: Columns, value: unknown, node: PathNode, index: number, subset: boolean): void {
  const reading = read(value, node.adapters)
  columns.noteFormat(reading)
  const number = node.columns.size > 0 ? numberIn(reading) : undefined
  const finite = number !== undefined && sizeOf(number) < Infinity
  const overflows = !finite && number !== undefined && typeof number !== 'number'
  if (overflows || readsDifferently(reading, node, subset)) {
    giveUp(node, index)
    return
  }

  const text =
    typeof reading.value === 'string' && node.columns.has('outline')
      ? findNumbers(reading.value, node.words && 'words')
      : undefined
  for (const [name, column] of node.columns) {
    if (finite && column.measure) {
      column.values[index] = column.measure.coordinateOf(number)
      column.largest = Math.max(column.largest, sizeOf(number))
    } else if (text && name === 'outline') column.values[index] = columns.knownId(outlineOf(text))
    else if (!finite && name === 'atom') {
      column.values[index] = columns.knownId(number === undefined ? reading.value : sizeOf(number))
    }
  }

  for (const child of node.children.values()) {
    if (child.key === IN_TEXT) addReceived(columns, text?.values, child, index, false)
    else if (reading.kind === 'record' || (!subset && isList(reading))) {
      addReceived(columns, childAt(reading, child.key as Key), child, index, subset)
    } else if (isObject(value)) giveUp(child, index)
  }
  // Its strings are printed text, even opposite a plain record.
  if (reading.printed) giveUp(node, index, 'atom')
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
