// The tree that a format makes of a value for `layout.ts`, and the parts that snapshots and JSON make alike.
import { checkItems, quote, type Step } from '../../base'
import type { Context } from '../../context'
import { largestIn } from '../../scan'
import {
  childrenOf,
  type Flat,
  fieldOf,
  flatData,
  itemAt,
  type List,
  ownKeys,
  type Reading,
  type ReadingOf,
  shapeOf,
} from '../../values'
import { Unstorable } from '../faults'

/** `value` may also be a Branch or a NumberList that only the format has, such as a Map's entry. */
export interface Child {
  readonly value: unknown
  readonly context: Context
  readonly step?: Step
  readonly key?: string
  /** What the stored data has in its place. */
  readonly replaces?: unknown
}

export class Branch {
  constructor(
    readonly tag: string,
    readonly shape: 'list' | 'record' | 'pair',
    readonly children: Iterable<Child>,
  ) {}
}

export class NumberList {
  constructor(
    readonly tag: string,
    readonly length: number,
    readonly textAt: (index: number) => string,
  ) {}
}

export type LayoutNode = string | Branch | NumberList

export interface Dialect {
  readonly trailingComma: boolean
  /** What is written for an ignored part that replaces nothing. */
  readonly ignored: string
  /** Throws Unstorable for what the format cannot hold. */
  node(reading: Reading, context: Context, replaces: unknown): LayoutNode
}

/** A symbol key stands as its own value, so that it is refused, unless it is ignored. */
function childAt(step: Step, value: unknown, outer: Context): Child | undefined {
  const context = outer.child(step)
  if (typeof step === 'symbol') return context.ignored ? undefined : { value: step, step, context, key: undefined }
  return { value, step, context, key: typeof step === 'string' ? step : undefined }
}

function* eachChild(reading: Reading, context: Context): Generator<Child, void> {
  for (const [step, value] of childrenOf(reading, context.mode.iterables)) {
    const child = childAt(step, value, context)
    if (child) yield child
  }
}

export function childrenIn(reading: Reading, context: Context): IterableIterator<Child> {
  if (reading.kind !== 'record') return eachChild(reading, context)
  // Records are small and many, and two generators for each would cost more than writing it.
  const children: Child[] = []
  for (const key of ownKeys(reading.value)) {
    const child = childAt(key, fieldOf(reading.value, key), context)
    if (child) children.push(child)
  }
  return children.values()
}

export function atomText(value: unknown): string {
  if (typeof value === 'function' || typeof value === 'symbol') throw new Unstorable(`a ${typeof value}`)
  return typeof value === 'string' ? quote(value) : String(value)
}

/** The data of a flat list of plain numbers, none of them ignored. */
export function plainNumbers({ value: list, tensor }: ReadingOf<'list'>, context: Context): Flat | undefined {
  const data = shapeOf(list).length === 1 && tensor?.dtype.width !== 2 ? flatData(list) : undefined
  if (!data || context.items?.ignored !== false) return undefined
  if (Array.isArray(data)) checkItems(data.length)
  return largestIn(data, 1) >= 0 ? data : undefined
}

/** Every item, also those that a sparse matrix does not store. */
export function* itemsIn(list: List, context: Context): Generator<Child, void> {
  checkItems(list.length)
  for (let i = 0; i < list.length; i++) yield { value: itemAt(list, i), step: i, context: context.child(i) }
}

/** A vector keeps its names, so that paths and diffs read `x`, `y`, `z`. */
export function tupleNode(reading: ReadingOf<'tuple'>, context: Context): Branch {
  const { names } = reading
  const children = Array.from(childrenIn(reading, context), (child, i) => (names ? { ...child, key: names[i] } : child))
  return new Branch('', names ? 'record' : 'list', children)
}
