// Copies the items of one iterable as they are yielded.
// In a linked list, a tree or a graph, each node leads to all the others, and a copy of them all for each item would
// take quadratic time or worse. So once a kind of object has proved to be such a node, copies stop at the links to it.
import { Copier } from './copy'
import type { Iterables } from './iterables'
import { type Fields, guarded, ReadError } from './reading'
import { smallCopy } from './small-copy'

/** An object counts as at least this many of the items that are kept. */
const OBJECT_COST = 100
/** Items are nodes if so many new ones, each of so many objects, lead to one another, or if iterables nest so deep. */
const LINKED = { items: 4, objects: 64, depth: 4 }
/** An array, Set, Map or record that holds so many nodes is a link too. */
const MANY_NODES = 64
const YIELDED_AGAIN =
  'it yields a node of a large linked structure again, which cannot be copied each time. ' +
  'Spread it into an array first, or yield only the values to compare'

/** Its class or, for a literal, its keys and the code of its iterator. */
function kindOfNode(value: object): unknown {
  const prototype = Object.getPrototypeOf(value)
  if (prototype !== Object.prototype && prototype !== Array.prototype) return prototype
  return Array.isArray(value) ? value.length : `${Object.keys(value)} ${(value as Fields)[Symbol.iterator]}`
}

export class Nodes {
  private readonly kinds = new Set<unknown>()
  private readonly holders = new WeakSet<object>()

  addKindOf(node: object): void {
    this.kinds.add(kindOfNode(node))
  }

  noteLinks(holder: object, links: number): void {
    if (links > MANY_NODES) this.holders.add(holder)
  }

  isLink(value: object): boolean {
    return this.kinds.size > 0 && (this.holders.has(value) || this.kinds.has(kindOfNode(value)))
  }
}

export class ItemCopier {
  /** What the latest copy costs to keep, where a number costs 1. */
  cost = 0
  private previous: { item: object; holds: ReadonlyMap<unknown, unknown> } | undefined = undefined
  /** Where each item that is large or has links was first yielded. */
  private firstIndices: WeakMap<object, number> | undefined = undefined
  private linkedItems = 0

  /** `around` lists the iterables in whose items this one lies. It is read as part of copying those. */
  constructor(
    readonly source: Iterable<unknown>,
    readonly owner: Iterables,
    private readonly around: readonly object[],
  ) {}

  copy(item: unknown, index: number): unknown {
    this.cost = 1
    if (typeof item !== 'object' || item === null) return item
    this.cost = OBJECT_COST
    const { owner, previous } = this
    const small = !previous && !owner.adapters && !owner.strict && smallCopy(item)
    if (small) return small
    if (this.around.length > 0 && item !== this.source && guarded(() => owner.nodes.isLink(item))) {
      this.demandNew(item, index)
      return item
    }
    const copier = new Copier(owner, this)
    const copy = guarded(() => copier.copyItem(item))
    if (copier.links > 0) this.demandNew(item, index)
    this.noticeNodes(item, index, copier.copies)
    this.cost = Math.max(copier.size, OBJECT_COST)
    return copy
  }

  /** Reads an iterable inside an item, and gives a clone of it those items. Undefined if it is to stay itself. */
  copyNested(iterable: Iterable<unknown>, copier: Copier): object | undefined {
    const around = [...this.around, this.source]
    if (around.includes(iterable)) return undefined
    if (around.length > LINKED.depth) {
      this.owner.nodes.addKindOf(iterable)
      copier.links++
      return undefined
    }
    const items = this.owner.open(iterable, around).keepAll()
    const copy = Object.defineProperty(copier.clone(iterable), Symbol.iterator, { value: () => items.read() })
    this.owner.known.set(copy, items)
    copier.size += items.cost
    return copy
  }

  private noticeNodes(item: object, index: number, holds: ReadonlyMap<unknown, unknown>): void {
    const { previous } = this
    this.previous = { item, holds }
    if (!previous || item === previous.item || holds.size <= LINKED.objects) return
    const isLinked = previous.holds.has(item) || holds.has(previous.item)
    if (isLinked && this.isNew(item, index) && ++this.linkedItems >= LINKED.items)
      guarded(() => this.owner.nodes.addKindOf(item))
  }

  /** What was left uncopied may have changed since. */
  private demandNew(item: object, index: number): void {
    if (!this.isNew(item, index)) throw new ReadError(YIELDED_AGAIN)
  }

  private isNew(item: object, index: number): boolean {
    this.firstIndices ??= new WeakMap()
    if (!this.firstIndices.has(item)) this.firstIndices.set(item, index)
    return this.firstIndices.get(item) === index
  }
}
