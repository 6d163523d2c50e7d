// Looks through one value. Comparing two is the walk's job; this serves peaks and the checks of arguments.

import { checkDepth } from '../../base'
import { Path } from '../../findings'
import { type Context, isHostMatcher, markerOf, optionsOf, sameContext } from '../../options'
import { childrenOf, ReadError, type Reading, read, type Step } from '../../values'

export type Surveyor = (reading: Reading, context: Context, path: Path | undefined) => 'descend' | 'skip' | 'stop'

/** Reads an expected value through its `approx()` wrappers. A host's matcher has nothing to read. */
export function unwrap(value: unknown, outer: Context): [Reading, Context] {
  let inner = value
  let context = outer
  for (let marker = markerOf(inner); marker; marker = markerOf(inner)) {
    context = context.enter(optionsOf(marker))
    inner = marker.expected
  }
  if (isHostMatcher(inner)) return [{ kind: 'atom', value: inner }, context]
  return [read(inner, context.settings.adapters), context]
}

function nextChild(children: Iterator<[Step, unknown]>): [Step, unknown] | undefined {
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
  const seen = new Map<unknown, Context[]>()
  const stack: { children: Iterator<[Step, unknown]>; context: Context; path: Path | undefined }[] = []

  const visit = (value: unknown, outer: Context, path: Path | undefined): boolean => {
    const earlier = typeof value === 'object' ? seen.get(value) : undefined
    if (earlier?.some((other) => sameContext(other, outer))) return false
    const [reading, context] = unwrap(value, outer)
    const next = surveyor(reading, context, path)
    if (next === 'descend') {
      seen.set(value, [...(earlier ?? []), outer])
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

export function isEmpty(container: Reading, { mode }: Context): boolean {
  return nextChild(childrenOf(container, mode.iterables)) === undefined
}
