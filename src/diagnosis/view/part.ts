// Finds the structure of the compared numbers from their paths, so that lists, records and tensors all look alike.
import type { Path, Run } from '../../findings'
import { sizeOfShape, stepText } from '../../values'
import { type Axis, MAX_CHANNELS } from './axes'
import { isComplex, sizeOfRun } from './side'

/** Deeper values are taken as one flat list. */
const MAX_DEPTH = 24
/** A small record of mixed parts, such as `{ id, position: [x, y, z] }`, counts as one row of fields. */
const MAX_FIELDS = 32

/** An index, or any other step as it is typed. */
type Key = number | string
type Extent = Pick<Axis, 'length' | 'labels'>

interface Entry {
  readonly run: Run
  readonly keys: readonly Key[]
}

const textOf = (key: Key): string => (typeof key === 'number' ? `[${key}]` : key)
const labelsOf = ({ length, labels }: Extent): readonly string[] => labels ?? Array.from({ length }, (_, i) => `[${i}]`)

function keysOf(path: Path | undefined): Key[] | undefined {
  const keys: Key[] = []
  for (let link = path; link; link = link.parent)
    if (keys.push(typeof link.step === 'number' ? link.step : stepText(link.step)) > MAX_DEPTH) return undefined
  return keys.reverse()
}

function extentsOfRun(run: Run): Extent[] {
  const length = run.length / run.width
  const shape = sizeOfShape(run.shape) === length ? run.shape : [length]
  return [
    ...shape.map((extent) => ({ length: extent })),
    ...(isComplex(run) ? [{ length: 2, labels: ['.re', '.im'] }] : []),
  ]
}

function sameExtents(a: readonly Extent[], b: readonly Extent[] | undefined): boolean {
  const same = (x: Extent, y: Extent): boolean =>
    x.length === y.length &&
    (x.labels && y.labels ? x.labels.every((label, i) => label === y.labels?.[i]) : x.labels === y.labels)
  return a.length === b?.length && a.every((extent, n) => same(extent, b[n]))
}

function nounOf({ labels, length }: Extent, place: number, rank: number): Axis['noun'] {
  if (labels) return 'field'
  if (rank === 1) return 'item'
  if (place === rank - 1) return rank > 2 && length <= 4 ? 'channel' : 'column'
  return place === 0 ? 'row' : 'column'
}

/** The numbers under one path. */
export class Part {
  private known: { axes: Axis[] | undefined } | undefined = undefined

  private constructor(
    private readonly entries: readonly Entry[],
    private readonly depth: number,
  ) {}

  static of(runs: readonly Run[]): Part {
    const entries: Entry[] = []
    for (const run of runs) {
      const keys = keysOf(run.base)
      if (!keys)
        return new Part(
          runs.map((run) => ({ run, keys: [] })),
          0,
        )
      entries.push({ run, keys })
    }
    return new Part(entries, 0)
  }

  get runs(): Run[] {
    return this.entries.map(({ run }) => run)
  }

  get size(): number {
    return this.entries.reduce((size, { run }) => size + sizeOfRun(run), 0)
  }

  get path(): string {
    return this.entries[0].keys.slice(0, this.depth).map(textOf).join('')
  }

  /** The pattern, below this part, for one position on one of its axes: `[*].y`. */
  patternOf(axis: Axis, position: number): string {
    const axes = this.axes?.slice(0, this.axes.indexOf(axis)) ?? []
    const any = ({ length, labels }: Axis): string => (labels ? (length === 1 ? labels[0] : '.*') : '[*]')
    return axes.map(any).join('') + (axis.labels?.[position] ?? `[${position}]`)
  }

  get key(): Key {
    return this.entries[0].keys[this.depth - 1]
  }

  /** None where the part is a single run, or cannot be split. */
  get children(): Part[] {
    const { entries, depth } = this
    if (entries.some(({ keys }) => keys.length === depth)) return []
    const starts = entries.flatMap(({ keys }, n) => (n > 0 && keys[depth] === entries[n - 1].keys[depth] ? [] : [n]))
    return starts.map((start, n) => new Part(entries.slice(start, starts[n + 1]), depth + 1))
  }

  /** Outermost first, those of length 1 too. Undefined where the part is ragged. */
  get axes(): readonly Axis[] | undefined {
    this.known ??= { axes: this.findAxes() }
    return this.known.axes
  }

  private findAxes(): Axis[] | undefined {
    const extents = this.extents()
    const long = extents?.filter(({ length }) => length > 1) ?? []
    return extents?.map((extent, n) => ({
      ...extent,
      stride: sizeOfShape(extents.slice(n + 1).map(({ length }) => length)),
      noun: nounOf(extent, long.indexOf(extent), long.length),
    }))
  }

  private extents(): Extent[] | undefined {
    const { entries, depth } = this
    if (entries.length === 1 && entries[0].keys.length === depth) return extentsOfRun(entries[0].run)
    const { children } = this
    const inner = children[0]?.extents()
    if (!inner || !children.every((child, n) => n === 0 || sameExtents(inner, child.extents()))) return this.asFields()
    const labels = children.every(({ key }, n) => key === n) ? undefined : children.map(({ key }) => textOf(key))
    return [{ length: children.length, labels }, ...inner]
  }

  private asFields(): Extent[] | undefined {
    const { entries, depth } = this
    if (this.size > MAX_FIELDS || entries.some(({ run }) => run.length > MAX_CHANNELS)) return undefined
    const extend = (paths: string[], extent: Extent): string[] =>
      paths.flatMap((path) => labelsOf(extent).map((label) => path + label))
    const labels = entries.flatMap(({ run, keys }) =>
      extentsOfRun(run).reduce(extend, [keys.slice(depth).map(textOf).join('')]),
    )
    return [{ length: labels.length, labels }]
  }
}
