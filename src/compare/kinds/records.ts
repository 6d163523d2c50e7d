// Objects compared key by key.

import { Component, type Step } from '../../base'
import type { Context } from '../../context'
import { fieldPath, type Pair, type Path } from '../../findings'
import { FINAL_OPTIONS } from '../../options'
import {
  ABSENT,
  type Fields,
  fieldOf,
  fieldsOfTuple,
  guarded,
  hasKey,
  imageOf,
  isObject,
  Known,
  namesOfItems,
  originalOf,
  ownKeys,
  type Reading,
  type ReadingOf,
} from '../../values'
import type { WalkTask } from '../walk/frame'
import { forSize, mayBeOtherSize } from '../walk/image-size'
import type { Walk } from '../walk/walk'

type WithFields = ReadingOf<'record' | 'error'>
type OwnKey = string | symbol

interface FieldOptions {
  /** Only the keys of expected count. Default: as the matcher says. */
  readonly subset?: boolean
  /** The keys that are also indices. */
  readonly names?: readonly OwnKey[] | undefined
  readonly exactKeys?: readonly OwnKey[] | undefined
}

export function* overFields(
  walk: Walk,
  a: Fields,
  b: Fields,
  inner: Context,
  base: Path | undefined,
  { subset = inner.mode.subset, names, exactKeys }: FieldOptions = {},
): WalkTask {
  const keys = ownKeys(b)
  const image = inner.outliers?.per && (imageOf(b) ?? imageOf(a))
  if (!subset) for (const key of ownKeys(a)) if (!hasKey(b, key)) keys.push(key)
  for (const key of keys) {
    const step: Step = names?.includes(key) ? new Component(key as string, names.indexOf(key)) : key
    let context = inner.child(step)
    if (exactKeys?.includes(key)) context = context.enter(FINAL_OPTIONS.exact, false)
    else if (image && key === 'data' && context.outliers?.per)
      context = context.withSettings({ outliers: { ...context.outliers, channels: image.channels } })
    if (context.ignored) continue
    const received = (subset ? guarded(() => key in a) : hasKey(a, key)) ? fieldOf(a, key) : ABSENT
    const expected = hasKey(b, key) ? fieldOf(b, key) : ABSENT
    if (mayBeOtherSize(key, received, expected)) context = forSize(context, a, b)
    yield { received, expected, context, path: fieldPath(base, step, a, b) }
    if (walk.findings.shouldStop) return
  }
}

export function compareRecords(walk: Walk, pair: Pair, received: WithFields, expected: WithFields): void {
  const inner = pair.context.inside(received, expected)
  const [a, b] = [received.value, expected.value]
  const keys = ownKeys(b)
  const others = ownKeys(a)
  const exactKeys = received.exactKeys ?? expected.exactKeys
  const sameKeys = others.length === keys.length && keys.every((key, i) => key === others[i] || hasKey(a, key))
  // Nobody chose the keys of what an adapter read, so all of them count.
  const subset = inner.mode.subset && !expected.adapted
  if (!sameKeys || exactKeys || inner.outliers?.per)
    walk.descend(pair, (path) => overFields(walk, a, b, inner, path, { subset, exactKeys }))
  else walk.open(pair.received, pair.expected, pair.context)?.overKeys(a, b, keys, inner)
}

function fieldsOf(reading: Reading): Fields {
  if (reading.kind === 'tuple') return fieldsOfTuple(namesOfItems(reading) ?? [], reading.value)
  return reading.kind === 'record' || reading.kind === 'error' ? reading.value : {}
}

/** An object that an iterable yielded, with the fields that were copied from it then. */
function asCopied(original: object, copy: Reading): Fields {
  const copied = fieldsOf(copy)
  return new Proxy(copied, {
    has: (_, key) => key in original,
    get: (_, key) => (hasKey(copied, key) ? copied : (original as Fields))[key],
  })
}

/** For `toMatchObjectApprox`: reads the keys that expected names from any object. False if that does not apply. */
export function compareSubset(walk: Walk, pair: Pair, a: Reading, b: WithFields): boolean {
  const { context } = pair
  const received = originalOf(pair.received)
  if (!isObject(received) || received === originalOf(pair.expected) || b.privateClassName || b.adapted) return false
  // A Promise has none of the keys, and `.not` would pass on a forgotten `await`.
  if (a.kind === 'unreadable' && a.value.is !== 'hidden' && a.value.is !== 'iterator') return false
  const adapted =
    received instanceof Known ||
    (a.kind === 'record' && a.replacesKeys) ||
    guarded(() => context.settings.adapters?.some((adapter) => adapter.test(received)))
  if (adapted && a.kind !== 'record') return false
  const own = received === pair.received ? (received as Fields) : asCopied(received, a)
  const source = adapted ? (a.value as Fields) : own
  walk.descend(pair, (path) => overFields(walk, source, b.value, context.around(b, a).withElements(a, b), path))
  return true
}

/** Whether the two are compared by name: a tuple whose items have names, against another or against a record. */
export function goByName(a: Reading, b: Reading): boolean {
  return Boolean(namesOfItems(a) ? namesOfItems(b) || b.kind === 'record' : namesOfItems(b) && a.kind === 'record')
}

export function compareByName(walk: Walk, pair: Pair, a: Reading, b: Reading): void {
  const names = namesOfItems(a) ?? namesOfItems(b)
  walk.descend(pair, (path) => overFields(walk, fieldsOf(a), fieldsOf(b), pair.context.inside(a, b), path, { names }))
}
