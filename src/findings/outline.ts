// The structure of the compared numbers, without the numbers. Containers of one form share one outline, so a list of
// records costs one link for each record, and a path is worked out only when it is asked for.
import { type Step, stepText } from '../base'
import { sizeOfShape } from '../values'
import { Path } from './path'

/** One number, or the numbers of a whole array. */
export class Block {
  readonly size: number

  constructor(
    readonly shape: readonly number[],
    /** Then each element counts as two numbers: `re`, then `im`. */
    readonly complex: boolean,
  ) {
    this.size = sizeOfShape(shape) * (complex ? 2 : 1)
  }
}

/** A container's last child, linked to the children before it. */
export class Link {
  readonly size: number
  /** The links that were made after this one: the first, and the others by their step. */
  next: Link | undefined = undefined
  others: Map<unknown, Map<Outline, Link>> | undefined = undefined

  constructor(
    readonly before: Link | undefined,
    readonly step: Step,
    readonly inner: Outline,
  ) {
    this.size = before ? before.size + inner.size : 0
  }

  /** The children, first to last. */
  get children(): Link[] {
    const links: Link[] = []
    for (let link: Link = this; link.before; link = link.before) links.push(link)
    return links.reverse()
  }
}

export type Outline = Block | Link

/** Deeper numbers are placed at the root. */
export const MAX_OUTLINED_DEPTH = 24

/** The step that leads to the root. */
const TO_ROOT = Symbol('root')

const keyOf = (step: Step): unknown => (typeof step === 'object' ? `\0${stepText(step)}` : step)

export const pathBelow = (path: Path | undefined, step: Step): Path | undefined =>
  step === TO_ROOT ? undefined : new Path(path, step)

/** Builds an outline from the paths of blocks, in the order in which the walk meets them. */
export class Outliner {
  /** How many links it has made. */
  links = 0
  readonly single = new Block([], false)
  private readonly empty = new Link(undefined, TO_ROOT, this.single)
  private blocks: Map<string, Block> | undefined = undefined
  /** The containers that are open, and their children so far. Level 0 holds the root, which is at level 1. */
  private readonly paths: (Path | undefined)[] = [undefined]
  private readonly filled = [this.empty]
  private top = 0
  private first: Path | undefined = undefined

  block(shape: readonly number[], complex: boolean): Block {
    if (shape.length === 0 && !complex) return this.single
    const key = `${shape}${complex}`
    this.blocks ??= new Map()
    if (!this.blocks.has(key)) this.blocks.set(key, new Block(shape, complex))
    return this.blocks.get(key) as Block
  }

  place(path: Path | undefined, block: Block): void {
    if (!path || path.depth > MAX_OUTLINED_DEPTH) {
      this.closeDownTo(0)
      this.append(TO_ROOT, block)
    } else {
      this.first ??= path
      this.enter(path.parent, path.depth)
      this.append(path.step, block)
    }
  }

  private enter(path: Path | undefined, level: number): void {
    if (level <= this.top && this.paths[level] === path) this.closeDownTo(level)
    else {
      if (path) this.enter(path.parent, level - 1)
      else this.closeDownTo(0)
      this.top = level
      this.paths[level] = path
      this.filled[level] = this.empty
    }
  }

  private closeDownTo(level: number): void {
    while (this.top > level) {
      const closed = this.top--
      this.append(this.paths[closed]?.step ?? TO_ROOT, this.filled[closed])
    }
  }

  private append(step: Step, inner: Outline): void {
    const before = this.filled[this.top]
    const { next } = before
    const same = next?.inner === inner && (next.step === step || keyOf(next.step) === keyOf(step))
    this.filled[this.top] = same ? next : this.linkAfter(before, step, inner)
  }

  private linkAfter(before: Link, step: Step, inner: Outline): Link {
    const byInner = before.others?.get(keyOf(step))
    const known = byInner?.get(inner)
    if (known) return known
    const link = new Link(before, step, inner)
    this.links++
    if (!before.next) before.next = link
    else if (byInner) byInner.set(inner, link)
    else before.others = (before.others ?? new Map()).set(keyOf(step), new Map([[inner, link]]))
    return link
  }

  /** Of all that was placed. */
  finish(): Outline {
    this.closeDownTo(0)
    const [roots] = this.filled
    return roots.before === this.empty ? roots.inner : roots
  }

  /** Places the blocks of a trial. Containers are known by the objects of their paths, so its first path is reused. */
  merge(other: Outliner): void {
    const firsts: Path[] = []
    for (let path = other.first; path; path = path.parent) firsts.push(path)
    const visit = (outline: Outline, path: Path | undefined): void => {
      if (outline instanceof Block) this.place(path, this.block(outline.shape, outline.complex))
      else
        for (const { step, inner } of outline.children)
          visit(inner, step === TO_ROOT ? undefined : (firsts.pop() ?? new Path(path, step)))
    }
    visit(other.finish(), undefined)
  }
}
