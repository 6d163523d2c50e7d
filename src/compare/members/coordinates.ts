// Reads members as coordinates: the numbers and exact values found at the same few paths in each.
import { approximate, Complex, FLOAT64, type Format, type Numeric, narrower, sizeOf } from '../../float'
import { type Context, isHostMatcher } from '../../options'
import {
  type Adapter,
  AXES,
  Axis,
  childrenOf,
  fieldOf,
  isList,
  isObject,
  type Reading,
  read,
  type Step,
  spelledComplex,
  Tensor,
} from '../../values'
import { unwrap } from '../walk/survey'

const MAX_COLUMNS = 24
const MAX_NODES = 256
const MAX_DEPTH = 6
const MAX_CHILDREN = 32

/** The coordinate of a received member that has none, and of one that might match anything. */
const NONE = Infinity
const UNKNOWN = NaN

export class Column {
  readonly values: Float64Array
  /** Some member may be negated here, so only magnitudes say anything. */
  unsigned = false

  constructor(size: number) {
    this.values = new Float64Array(size).fill(NONE)
  }
}

/** What an expected member holds in a column. Without a context it must be met exactly. */
export interface Target {
  readonly column: Column
  readonly value: number
  readonly size: number
  readonly context: Context | undefined
}

export class PathNode {
  readonly children = new Map<PropertyKey, PathNode>()
  numbers: Column | undefined
  atoms: Column | undefined
  adapters: readonly Adapter[] | undefined
}

const realPart = (x: Numeric): number => (x instanceof Complex ? x.re : approximate(x))

export class Coordinates {
  readonly columns: Column[] = []
  coarsest: Format = FLOAT64
  private readonly ids = new Map<unknown, number>()
  private nodes = 0

  constructor(private readonly size: number) {}

  private idOf(atom: unknown): number {
    if (!this.ids.has(atom)) this.ids.set(atom, this.ids.size)
    return this.ids.get(atom) as number
  }

  private column(node: PathNode, kind: 'numbers' | 'atoms'): Column | undefined {
    if (!node[kind] && this.columns.length < MAX_COLUMNS) {
      node[kind] = new Column(this.size)
      this.columns.push(node[kind])
    }
    return node[kind]
  }

  /** Collects the targets of an expected member. Leaving one out is always safe, so anything unusual is. */
  addExpected(value: unknown, outer: Context, node: PathNode, targets: Target[], signless = false, depth = 0): void {
    const [reading, context] = unwrap(value, outer)
    const { nodeOptions, settings, negated } = context
    if (
      context.ignored ||
      nodeOptions?.unordered ||
      isHostMatcher(reading.value) ||
      ('privateClassName' in reading && reading.privateClassName)
    )
      return
    if (settings.adapters !== node.adapters) return
    const unsigned = signless || negated || Boolean(nodeOptions?.upToSign)
    if (reading.dtype) this.coarsest = narrower(this.coarsest, reading.dtype.format)
    const add = (kind: 'numbers' | 'atoms', at: number, size: number, rule?: Context): void => {
      const column = this.column(node, kind)
      if (column) targets.push({ column, value: at, size, context: rule })
      if (column && rule && unsigned) column.unsigned = true
    }

    if (reading.kind === 'number') {
      const size = sizeOf(reading.value)
      if (size < Infinity) add('numbers', realPart(reading.value), size, context)
      else if (typeof reading.value === 'number') add('atoms', this.idOf(size), 0)
    } else if (reading.kind === 'date') {
      if (!nodeOptions?.bounded && !Number.isNaN(reading.value)) add('atoms', this.idOf(reading.value), 0)
    } else if (reading.kind === 'atom') {
      const tolerant = settings.numbersInStrings && typeof reading.value === 'string' && /\d/.test(reading.value)
      if (reading.value !== undefined && !tolerant) add('atoms', this.idOf(reading.value), 0)
    } else if (depth < MAX_DEPTH && ['list', 'tuple', 'record'].includes(reading.kind)) {
      const inner = context.around(reading)
      let taken = 0
      for (const [step, child] of childrenOf(reading)) {
        const key = keyOf(step)
        // Opposite a vector, a pattern for `x` also reaches `[0]`, and the other way round.
        const ambiguous =
          typeof key === 'number' && key < AXES.length && inner.child(new Axis(AXES[key], key)) !== inner.child(step)
        const next = ambiguous ? undefined : this.childNode(node, key)
        if (next) this.addExpected(child, inner.child(step), next, targets, unsigned, depth + 1)
        if (++taken === MAX_CHILDREN) break
      }
    }
  }

  private childNode(node: PathNode, key: PropertyKey): PathNode | undefined {
    if (!node.children.has(key) && this.nodes++ < MAX_NODES) {
      node.children.set(key, Object.assign(new PathNode(), { adapters: node.adapters }))
    }
    return node.children.get(key)
  }

  /** Fills in the coordinates of a received member. */
  addReceived(value: unknown, node: PathNode, index: number, subset: boolean): void {
    const reading = read(value, node.adapters)
    if (reading.dtype) this.coarsest = narrower(this.coarsest, reading.dtype.format)
    const number = reading.kind === 'number' ? reading.value : node.numbers && spelledComplex(reading)
    const exotic = typeof number === 'object' || typeof number === 'bigint'
    if (reading.kind === 'unreadable' || (exotic && !(sizeOf(number) < Infinity))) {
      giveUp(node, index)
      return
    }
    if (number !== undefined && sizeOf(number) < Infinity) {
      if (node.numbers) node.numbers.values[index] = realPart(number)
    } else if (node.atoms && (reading.kind === 'number' || reading.kind === 'atom' || reading.kind === 'date')) {
      node.atoms.values[index] = this.ids.get(number === undefined ? reading.value : sizeOf(number)) ?? NONE
    }
    for (const [key, child] of node.children) {
      const readable = reading.kind === 'record' || (!subset && isList(reading))
      if (readable) this.addReceived(childAt(reading, key), child, index, subset)
      else if (isObject(value)) giveUp(child, index)
    }
  }
}

/** A vector may face an array or `{ x, y, z }`, so both spellings share a node. */
function keyOf(step: Step): PropertyKey {
  if (step instanceof Axis) return step.index
  return AXES.includes(step as string) ? AXES.indexOf(step as string) : (step as PropertyKey)
}

function childAt(reading: Reading, key: PropertyKey): unknown {
  const container = reading.value as object
  if (reading.kind === 'record') return fieldOf(container, typeof key === 'number' ? (AXES[key] ?? key) : key)
  if (!(container instanceof Tensor)) return fieldOf(container, key)
  return typeof key === 'number' && key < container.length ? container.at(key) : undefined
}

function giveUp(node: PathNode, index: number): void {
  for (const column of [node.numbers, node.atoms]) if (column) column.values[index] = UNKNOWN
  for (const child of node.children.values()) giveUp(child, index)
}
