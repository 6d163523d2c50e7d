// Looks through one value. Comparing two is the walk's job; this serves peaks and the checks of arguments.

import { checkDepth, type Step } from '../../base'
import { type Context, isHostMatcher, sameContext, withoutMarkers } from '../../context'
import { Path } from '../../findings'
import {
  childrenOf,
  flatData,
  isContainer,
  isTypedArray,
  type Listed,
  ReadError,
  type Reading,
  read,
  sizeOfShape,
  Tensor,
} from '../../values'

type Surveyor = (
  reading: Reading,
  context: Context,
  path: Path | undefined,
  value: unknown,
) => 'descend' | 'skip' | 'stop'

/** Reads an expected value through its `approx()` wrappers. A host's matcher has nothing to read. */
export function unwrap(value: unknown, outer: Context): [Reading, Context] {
  const [inner, context] = withoutMarkers(value, outer)
  if (isHostMatcher(inner)) return [{ kind: 'atom', value: inner }, context]
  return [read(inner, context.settings.adapters), context]
}

export function nextChild(children: Iterator<[Step, unknown]>): [Step, unknown] | undefined {
  try {
    return children.next().value
  } catch (error) {
    // The walk reports it.
    if (error instanceof ReadError) return undefined
    throw error
  }
}

/** Depth first, each container once. Returns whether the surveyor stopped it. */
export function survey(root: unknown, rootContext: Context, surveyor: Surveyor, base?: Path): boolean {
  const seen = new WeakMap<object, Context[]>()
  const stack: { children: Iterator<[Step, unknown]>; context: Context; path: Path | undefined }[] = []

  const visit = (value: unknown, outer: Context, path: Path | undefined): boolean => {
    const earlier = seen.get(value as object)
    if (earlier?.some((other) => sameContext(other, outer))) return false
    const [reading, context] = unwrap(value, outer)
    const next = surveyor(reading, context, path, value)
    if (next === 'descend' && !isHollow(reading)) {
      seen.set(value as object, [...(earlier ?? []), outer])
      checkDepth(stack.push({ children: childrenOf(reading, context.mode.iterables), context, path }))
    }
    return next === 'stop'
  }

  if (visit(root, rootContext, base)) return true
  for (let top = stack.at(-1); top; top = stack.at(-1)) {
    const child = nextChild(top.children)
    if (!child) stack.pop()
    else if (visit(child[1], top.context.child(child[0]), new Path(top.path, child[0]))) return true
  }
  return false
}

/** Whether the value, or any part of it but the items of a typed array, passes the test. */
export function hasPart(root: unknown, context: Context, test: (reading: Reading, part: unknown) => boolean): boolean {
  return survey(root, context, (reading, _context, _path, part) => {
    if (test(reading, part)) return 'stop'
    return isContainer(reading) && !isTypedList(reading) ? 'descend' : 'skip'
  })
}

export const isTypedList = (reading: Reading): boolean =>
  reading.kind === 'list' && isTypedArray(flatData(reading.value))

/** A tensor with no numbers. Its rows are all alike, and a tiny file can claim 10^12 of them. */
export function isHollow({ value }: Reading): boolean {
  return value instanceof Tensor && sizeOfShape(value.shape) === 0
}

/** The first row of such a tensor stands for all. */
export const lengthToVisit = (list: Listed): number =>
  isHollow(list) ? Math.min(list.value.length, 1) : list.value.length
