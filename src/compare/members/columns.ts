// The coordinates of the received members: a column for each measure, at each of the first few paths in a member.
import { FLOAT64, type Format, narrower } from '../../float'
import type { Context } from '../../options'
import { type Adapter, Axis, type Reading } from '../../values'
import { type Measure, NONE } from './measures'

const MAX_COLUMNS = 32
const MAX_NODES = 256

export interface Column {
  readonly index: number
  readonly values: Float64Array
  /** Absent where the coordinate is the id of a value that must be met exactly. */
  readonly measure: Measure | undefined
  largest: number
}

/** The step into the list of the numbers inside a string. */
export const IN_TEXT = Symbol('in text')

export type Key = string | number | symbol | Axis

export class PathNode {
  readonly children = new Map<unknown, PathNode>()
  /** By the name of their measure; `'atom'` and `'outline'` hold ids. */
  readonly columns = new Map<string, Column>()
  /** The contexts of the expected containers here, where path patterns are at work. */
  readonly patterned = new Set<Context>()
  /** Whether its strings are read under `numbersInStrings: 'words'`. The first one decides. */
  words: boolean | undefined = undefined

  constructor(
    readonly key: Key | undefined,
    readonly adapters: readonly Adapter[] | undefined,
  ) {}
}

export class Columns {
  readonly all: Column[] = []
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
    return this.ids.get(received) ?? NONE
  }

  /** Undefined once there are enough. */
  column(node: PathNode, name: string, measure?: Measure): Column | undefined {
    if (!node.columns.has(name) && this.all.length < MAX_COLUMNS) {
      const column = { index: this.all.length, values: new Float64Array(this.members).fill(NONE), measure, largest: 0 }
      node.columns.set(name, column)
      this.all.push(column)
    }
    return node.columns.get(name)
  }

  /** Undefined once there are enough. */
  child(node: PathNode, key: Key): PathNode | undefined {
    // An item with a name goes by both, and so is neither the key of a record nor an index.
    const id = key instanceof Axis ? `${key.index} ${key.name}` : typeof key === 'string' ? `.${key}` : key
    if (!node.children.has(id) && this.nodes++ < MAX_NODES) node.children.set(id, new PathNode(key, node.adapters))
    return node.children.get(id)
  }
}
