// The coordinates of the received members: a column for each measure, at each of the first few paths in a member.

import { Component } from '../../base'
import type { Context } from '../../context'
import { FLOAT64, type Format, narrower } from '../../float'
import type { Adapter } from '../../options'
import type { Reading } from '../../values'
import { type Measure, NO_MATCH } from './measures'

const MAX_COLUMNS = 32
const MAX_NODES = 256
/** So many items of one member are read where they have no fixed place. */
export const MAX_POOLED = 1000

export interface CoordinateColumn {
  readonly index: number
  readonly values: Float64Array
  /** In a pool, `values` holds the lowest coordinate of all its items, and this the highest. It has the next index. */
  readonly highest: Float64Array | undefined
  /** Absent where the coordinate is the id of a value that must be met exactly. */
  readonly measure: Measure | undefined
  largest: number
}

/** The step into the list of the numbers inside a string. */
export const IN_TEXT = Symbol('in text')

/** The step to every item of a pool: a Set, or a list under `unordered` or `cyclic`. Its extremes ignore its order. */
export const IN_POOL = Symbol('in pool')

export type ChildKey = string | number | symbol | Component

export class PathNode {
  readonly children = new Map<unknown, PathNode>()
  /** By the name of their measure; `'atom'` and `'outline'` hold ids. */
  readonly columns = new Map<string, CoordinateColumn>()
  /** The contexts of the expected containers here, where path patterns are at work. */
  readonly patterned = new Set<Context>()
  /** Whether its strings are read under `numbersInStrings: 'words'`. The first one decides. */
  words: boolean | undefined = undefined

  constructor(
    readonly key: ChildKey | undefined,
    readonly adapters: readonly Adapter[] | undefined,
    readonly pooled = false,
  ) {}

  /** Its own columns, and those of all nodes below it. */
  allColumns(): CoordinateColumn[] {
    return [...this.columns.values(), ...[...this.children.values()].flatMap((child) => child.allColumns())]
  }
}

export class CoordinateTable {
  readonly coordinates: Float64Array[] = []
  /** The coarsest format of any container in any member. */
  coarsest: Format = FLOAT64
  private readonly ids = new Map<unknown, number>()
  private nodes = 0

  constructor(private readonly members: number) {}

  noteFormat({ dtype }: Reading): void {
    if (dtype) this.coarsest = narrower(this.coarsest, dtype.format)
  }

  idOf(expected: unknown): number {
    if (!this.ids.has(expected)) this.ids.set(expected, this.ids.size)
    return this.knownId(expected)
  }

  knownId(received: unknown): number {
    return this.ids.get(received) ?? NO_MATCH
  }

  /** Undefined once there are enough. */
  column(node: PathNode, name: string, measure?: Measure): CoordinateColumn | undefined {
    const { coordinates } = this
    if (!node.columns.has(name) && coordinates.length < MAX_COLUMNS) {
      const values = new Float64Array(this.members).fill(NO_MATCH)
      const highest = node.pooled ? values.slice() : undefined
      node.columns.set(name, { index: coordinates.length, values, highest, measure, largest: 0 })
      coordinates.push(...(highest ? [values, highest] : [values]))
    }
    return node.columns.get(name)
  }

  /** Undefined once there are enough. */
  child(node: PathNode, key: ChildKey): PathNode | undefined {
    // An item with a name goes by both, and so is neither the key of a record nor an index.
    const id = key instanceof Component ? `${key.index} ${key.name}` : typeof key === 'string' ? `.${key}` : key
    if (!node.children.has(id) && this.nodes++ < MAX_NODES)
      node.children.set(id, new PathNode(key, node.adapters, node.pooled || key === IN_POOL))
    return node.children.get(id)
  }
}
