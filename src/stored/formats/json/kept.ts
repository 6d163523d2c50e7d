// What a JSON file holds under an ignored path is often a test's input, so it outlives an update of the file.
import { Component, mention, type Step } from '../../../base'
import { bareContext, type Context } from '../../../context'
import { childrenOf, isList, itemOrFirst, type Reading, read } from '../../../values'
import { catching, Unstorable } from '../../faults'
import type { Child } from '../../syntax/nodes'
import { holdsParts, Literal } from './fit'

/** Writes a part as JSON. */
type Encode = (value: unknown, context: Context) => string

const partsOf = (old: unknown): [string | number, unknown][] =>
  Array.isArray(old) ? [...old.entries()] : holdsParts(old) ? Object.entries(old) : []

const keyIn = (old: unknown, step: Step): string | number =>
  step instanceof Component ? step[Array.isArray(old) ? 'index' : 'name'] : (step as string | number)

/** Whether it has more than null under an ignored path. */
function holdsIgnored(root: unknown, outer: Context): boolean {
  const pending = [{ old: root, context: outer }]
  for (const { old, context } of pending) {
    if (context.ignored && old !== null) return true
    if (context.cursors)
      for (const [key, part] of partsOf(old)) pending.push({ old: part, context: context.child(key) })
  }
  return false
}

export const cannotKeep = (cause: string): Unstorable =>
  new Unstorable({
    is: 'unavailable',
    cure: `the file has ignored parts here, which would be lost: ${cause}. Edit it by hand, or delete it.`,
  })

/** For each item of received, the index of the one old item with which it alone shares a part, or -1. */
function claimsOf(items: readonly Child[], old: readonly unknown[], context: Context, encode: Encode): number[] {
  const bare = bareContext({ adapters: context.settings.adapters })
  const marksOf = (item: unknown): string[] =>
    [...childrenOf(read(item, context.settings.adapters), context.mode.iterables)].flatMap(([step, part]) => {
      const text = catching(Unstorable, () => encode(part, bare))
      // Python writes 1.0 where JavaScript writes 1.
      return text instanceof Unstorable || text === '' ? [] : [`${String(step)}:${text.replace(/\.0\b/g, '')}`]
    })
  const owners = new Map<string, number>()
  for (const [i, item] of old.entries()) for (const mark of marksOf(item)) owners.set(mark, owners.has(mark) ? -1 : i)
  return items.map(({ value }) => {
    const named = new Set(marksOf(value).map((mark) => owners.get(mark) ?? -1))
    named.delete(-1)
    return named.size === 1 ? [...named][0] : -1
  })
}

/** In a list that keeps its order, a name in another place shows that items have moved, as does any part after a removal. */
function inPlace(items: readonly Child[], old: readonly unknown[], context: Context, encode: Encode): typeof old {
  const telling: Encode = (part, bare) =>
    typeof part === 'string' || items.length !== old.length ? encode(part, bare) : ''
  const moved = (claim: number, i: number): boolean =>
    claim >= 0 && claim !== i && holdsIgnored(old[claim], context.child(claim))
  if (context.cursors && claimsOf(items, old, context, telling).some(moved))
    throw cannotKeep('the items seem to have moved')
  return old
}

/** For each item of received, the old item that it replaces. */
function partners(items: readonly Child[], old: readonly unknown[], context: Context, encode: Encode): unknown[] {
  const claims = claimsOf(items, old, context, encode)
  const claimants = new Map<number, number>()
  for (const claim of claims) claimants.set(claim, (claimants.get(claim) ?? 0) + 1)
  const found = claims.map((claim) => (claimants.get(claim) === 1 ? claim : -1))
  const left = [...old.keys()].filter((i) => claimants.get(i) !== 1)
  const unpaired = found.filter((i) => i < 0).length
  if (unpaired === 1 && left.length === 1) return found.map((i) => old[i < 0 ? left[0] : i])
  if (unpaired > 0 && left.some((i) => holdsIgnored(old[i], context.child(i))))
    throw cannotKeep('the items may have moved, and it is not clear which is which')
  return found.map((i) => old[i])
}

/** The children of a new container, each with the part of `old` that it replaces, and ignored keys that only `old` has. */
export function replacing(
  old: unknown,
  reading: Reading,
  all: Iterable<Child>,
  context: Context,
  encode: Encode,
): Child[] {
  const children = [...all]
  const { unordered, cyclic } = context.nodeOptions ?? {}
  if (Array.isArray(old) && isList(reading)) {
    const parts = (unordered || cyclic ? partners : inPlace)(children, old, context, encode)
    return children.map((child, i) => ({ ...child, replaces: parts[i] }))
  }
  const fields = new Map(partsOf(old))
  const replaced = children.map((child) => {
    const key = keyIn(old, child.step as Step)
    const replaces = fields.get(key)
    fields.delete(key)
    return { ...child, replaces }
  })
  const absent = [...fields].filter(
    ([key]) => reading.kind === 'record' && typeof key === 'string' && context.child(key).ignored,
  )
  for (const [key] of absent) fields.delete(key)
  for (const [key, part] of fields)
    if (holdsIgnored(part, context.child(key))) throw cannotKeep(`received has no ${mention(key)}`)
  if (absent.length === 0) return replaced
  for (const [step, replaces] of absent)
    replaced.push({ value: undefined, step, key: step as string, context: context.child(step), replaces })
  // In the file's order, so that a diff shows only what changed.
  const places = new Map(partsOf(old).map(([key], i) => [key, i]))
  const placeOf = ({ key = '' }: Child): number => places.get(key) ?? places.size
  return replaced.sort((a, b) => placeOf(a) - placeOf(b))
}

/** Whether a number that is compared has the opposite sign in received. */
function changesSign(root: unknown, whole: Reading, outer: Context): boolean {
  const pending = [{ old: root, reading: whole, context: outer }]
  for (const { old, reading, context } of pending) {
    if (context.ignored || old === undefined) continue
    if (old instanceof Literal && typeof reading.value === 'number' && reading.value * Number(old.text) < 0) return true
    const parts = new Map(partsOf(old))
    for (const [step, value] of childrenOf(reading)) {
      const inner = context.child(step)
      pending.push({ old: parts.get(keyIn(old, step)), reading: read(value, inner.settings.adapters), context: inner })
    }
  }
  return false
}

/** Refuses a value that has no place for the ignored parts of `old`. `hasChildren` is false for plain numbers too. */
export function checkRoom(old: unknown, reading: Reading, hasChildren: boolean, context: Context): void {
  const areLists = Array.isArray(old) && isList(reading)
  if (areLists && context.nodeOptions?.flat && Array.isArray(old[0]) !== isList(read(itemOrFirst(reading.value, 0)))) {
    // Patterns follow the nested side, which may be received.
    if (holdsIgnored(old, context) || holdsIgnored([old], context)) throw cannotKeep('only one of the two is flat')
  }
  if (context.nodeOptions?.upToSign && holdsIgnored(old, context) && changesSign(old, reading, context))
    throw cannotKeep('received may have the other sign, and they would no longer fit the rest')
  if (!hasChildren && holdsIgnored(areLists ? old.slice(0, reading.value.length) : old, context))
    throw cannotKeep('received has another shape')
}
