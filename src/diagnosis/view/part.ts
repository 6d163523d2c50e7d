// Finds axes in the outline of the compared numbers, so that lists, records and tensors all look alike.

import { stepText } from '../../base'
import { Block, type Listing, type Outline, type Path, pathBelow, pathText } from '../../findings'
import { sizeOfShape } from '../../values'
import { type Axis, MAX_CHANNELS, stepOn } from './axes'

/** A small record of mixed parts, such as `{ id, position: [x, y, z] }`, counts as one row of fields. */
const MAX_FIELDS = 32

/** An axis without its stride. Unless it is given, the noun follows from its place among the others. */
export type Extent = Pick<Axis, 'length' | 'label'> & { readonly noun?: Axis['noun'] }

const RE_AND_IM: Extent = { length: 2, label: (position) => (position === 0 ? '.re' : '.im') }

function extentsOf(outline: Outline): Extent[] | undefined {
  if (outline instanceof Block)
    return [...outline.shape.map((length) => ({ length })), ...(outline.complex ? [RE_AND_IM] : [])]
  const { children } = outline
  const inner = children.every((child) => child.inner === outline.inner) ? extentsOf(outline.inner) : undefined
  if (!inner) {
    const fields = outline.size <= MAX_FIELDS ? fieldsOf(outline) : undefined
    return fields && [{ length: fields.length, label: (position) => fields[position] }]
  }
  const isList = children.every(({ step }, n) => step === n)
  return [{ length: children.length, label: isList ? undefined : (n) => stepText(children[n].step) }, ...inner]
}

/** The path of each number, unless some lie in a list that is longer than a vector. */
function fieldsOf(outline: Outline): string[] | undefined {
  if (outline instanceof Block) {
    const extend = (paths: string[], extent: Extent): string[] =>
      paths.flatMap((path) => Array.from({ length: extent.length }, (_, n) => path + stepOn(extent, n)))
    return outline.size > MAX_CHANNELS ? undefined : extentsOf(outline)?.reduce(extend, [''])
  }
  const fields: string[] = []
  for (const { step, inner } of outline.children) {
    const below = step === MAX_CHANNELS || !pathBelow(undefined, step) ? undefined : fieldsOf(inner)
    if (!below) return undefined
    fields.push(...below.map((path) => stepText(step) + path))
  }
  return fields
}

function nounOf({ label, length }: Extent, place: number, rank: number): Axis['noun'] {
  if (label) return 'field'
  if (rank === 1) return 'item'
  if (place === rank - 1) return rank > 2 && length <= MAX_CHANNELS ? 'channel' : 'column'
  return place === 0 ? 'row' : 'column'
}

function axesOf(extents: readonly Extent[] | undefined): Axis[] | undefined {
  const long = extents?.filter(({ length }) => length > 1) ?? []
  return extents?.map((extent, n) => ({
    ...extent,
    stride: sizeOfShape(extents.slice(n + 1).map(({ length }) => length)),
    noun: extent.noun ?? nounOf(extent, long.indexOf(extent), long.length),
  }))
}

/** The numbers under one path. */
export class ValuePart {
  readonly size: number
  private known: { axes: Axis[] | undefined } | undefined = undefined

  constructor(
    readonly listing: Listing,
    private readonly outline: Outline = listing.outline,
    /** The index of its first number in the listing. */
    readonly start = 0,
    readonly at?: Path,
  ) {
    this.size = outline.size
  }

  /** The same numbers, in a shape that the value does not show. */
  shaped(extents: readonly Extent[]): ValuePart {
    const part = new ValuePart(this.listing, new Block([this.size], false), this.start, this.at)
    part.known = { axes: axesOf(extents) }
    return part
  }

  get path(): string {
    return pathText(this.at)
  }

  /** Outermost first, those of length 1 too. Undefined where the part is ragged. */
  get axes(): readonly Axis[] | undefined {
    this.known ??= { axes: this.isTangled ? undefined : axesOf(extentsOf(this.outline)) }
    return this.known.axes
  }

  /** Some of its numbers lie too deep to be told apart by their paths. */
  private get isTangled(): boolean {
    return !(this.outline instanceof Block) && !pathBelow(this.at, this.outline.step)
  }

  /** The pattern, below this part, for one position on one of its axes: `[*].y`. */
  patternOf(axis: Axis, position: number): string {
    const axes = this.axes?.slice(0, this.axes.indexOf(axis)) ?? []
    const any = ({ length, label }: Axis): string => (label ? (length === 1 ? label(0) : '.*') : '[*]')
    return axes.map(any).join('') + stepOn(axis, position)
  }

  /** The part at a path, which counts from the root. */
  find(path: Path | undefined): ValuePart | undefined {
    if (!path || path.depth <= (this.at?.depth ?? 0)) return this
    const step = stepText(path.step)
    for (const child of this.find(path.parent)?.children() ?? [])
      if (child.at && stepText(child.at.step) === step) return child
    return undefined
  }

  /** None where the part is a single number or an array's run. */
  *children(): Generator<ValuePart, void> {
    if (this.outline instanceof Block || this.isTangled) return
    for (const { step, inner, size } of this.outline.children)
      yield new ValuePart(this.listing, inner, this.start + size - inner.size, pathBelow(this.at, step))
  }
}
