// In a linked list, a tree or a graph, each node leads to all the others, and a copy of them all for each item would
// take quadratic time or worse. So once a kind of object has proved to be such a node, copies stop at the links to it.
import type { Fields } from './reading'

/** An array, Set, Map or record that holds so many nodes is a link too. */
const MANY = 64

/** Its class or, for a literal, its keys and the code of its iterator. */
function kindOf(value: object): unknown {
  const prototype = Object.getPrototypeOf(value)
  if (prototype !== Object.prototype && prototype !== Array.prototype) return prototype
  return Array.isArray(value) ? value.length : `${Object.keys(value)} ${(value as Fields)[Symbol.iterator]}`
}

export class Nodes {
  private readonly kinds = new Set<unknown>()
  private readonly holders = new WeakSet<object>()

  addKindOf(node: object): void {
    this.kinds.add(kindOf(node))
  }

  noteLinks(holder: object, links: number): void {
    if (links > MANY) this.holders.add(holder)
  }

  isLink(value: object): boolean {
    return this.kinds.size > 0 && (this.holders.has(value) || this.kinds.has(kindOf(value)))
  }
}
