// Random cases for the model: an expected value, options at random depths, and a received value that nearly fits them.
import { expect } from 'expect'
import { approx } from 'expect-approx'
import ndarray from 'ndarray'
import { Vector3 } from 'three'
import { randomFrom, shuffled } from '../support/reference.js'
import { Approx, child, childrenOf, Items, itemsOf, Near, range, rootOf, Scaled, unwrap } from './model.js'

/** The same container around other children. */
export function mapped(value, change) {
  if (value instanceof Approx) return new Approx(mapped(value.value, change), value.options)
  const entries = childrenOf(value).map(([step, item], i) => [step, change(item, step, i)])
  if (typeof value !== 'object' || value instanceof Near) return value
  if (!itemsOf(value)) return Object.setPrototypeOf(Object.fromEntries(entries), Object.getPrototypeOf(value))
  const items = entries.map(([, item]) => item)
  return value.kind ? new Items(value.kind, items) : items
}

const isNumbers = (value) => itemsOf(value)?.every((item) => typeof item === 'number')
const isList = (value) => Array.isArray(value) || ['typed', 'tensor', 'row', 'vector'].includes(value.kind)
const holdsOnlyNumbers = ({ kind }) => ['typed', 'tensor', 'vector'].includes(kind)
const bare = (value) => (value instanceof Approx ? bare(value.value) : value)
const isMatrix = (value) =>
  isList(value) &&
  itemsOf(value).length > 0 &&
  itemsOf(value)
    .map(bare)
    .every((row, _, [first]) => isList(row) && itemsOf(row).length === itemsOf(first).length)

/** Numbers are eighths, so that sums are exact and bounds are met exactly. */
export function randomCase(seed) {
  const random = randomFrom(seed)
  const chance = (p) => random() < p
  const pick = (...choices) => choices[Math.floor(random() * choices.length)]
  const number = () => (chance(0.01) ? NaN : pick(0, 1, 2, 3, 7, 0.25, 0.5, 1.5, 2.5, 6.125) * pick(1, 1, -1) + 0)
  const subset = chance(0.15)
  const faultiness = pick(0, 0.03, 0.1, 0.3)

  function value(depth) {
    const inner = () => value(depth - 1)
    // Past ten members, pairing goes through an index.
    const several = (make) => range(depth < 3 && chance(0.06) ? 12 : pick(0, 1, 2, 2, 3, 3, 3, 4)).map(make)
    const leaf = () => (chance(0.1) ? new Near(number() || 1) : chance(0.03) ? pick('a', 'b') : number())
    const matrix = (cell, width = pick(1, 2, 3)) => range(pick(1, 2, 3)).map(() => range(width).map(cell))
    const vector = () => new Items('vector', range(3).map(number))
    const closed = (items) => [...items, ...items.slice(0, 1)]
    if (depth === 0) return chance(0.03) ? new Scaled(number() || 1, pick(0, 1, 2)) : leaf()
    return pick(
      () => several(inner),
      () => several(leaf),
      () => closed(several(inner).slice(0, 3)),
      () => matrix(leaf),
      () =>
        chance(0.3) ? range(12).map(() => (depth > 1 ? matrix(number, 2) : range(2).map(number))) : matrix(number),
      () => Object.fromEntries(['a', 'b', 'c'].filter(() => chance(0.7)).map((key) => [key, inner()])),
      () => new Items(pick('set', 'set', 'map'), several(inner)),
      (shared = inner()) => [shared, { a: shared }, shared],
      () =>
        new Items(
          'stream',
          chance(0.5) ? several(inner) : matrix(number, pick(2, 70)).map((row) => (chance(0.5) ? row : { a: row })),
        ),
      () => new Items('tensor', matrix(number)),
      () => (chance(0.5) ? vector() : range(2).map(vector)),
      () => new Items('typed', chance(0.8) ? several(number) : range(30).map(number)),
    )()
  }

  function options(part, own) {
    const set = {}
    if (chance(0.5))
      Object.assign(set, pick({ abs: 0 }, { abs: 0.25 }, { abs: 1 }, { rel: 0.125 }, { rel: 0.125, abs: 0.125 }))
    if (chance(0.1)) Object.assign(set, { rel: 0.0625, relativeTo: 'peak' })
    if (chance(0.03)) return { abs: 0.25, period: 4, upToSign: chance(0.5), unordered: chance(0.5) }
    if (chance(0.05)) set.nan = pick('reject', 'equal')
    if (chance(0.1)) set.wholeNumbers = pick('exact', 'close')
    if (chance(0.05)) set.strictTypes = chance(0.7)
    if (chance(0.25))
      set.outliers = { abs: pick(1, 5), ...pick({ count: 0 }, { count: 1 }, { count: 2 }, { share: 0.25 }) }
    const moves = pick('unordered', 'cyclic', 'cyclic', 'flat', '', '', '')
    if (moves) set[moves] = true
    if (own && isMatrix(part) && itemsOf(bare(itemsOf(part)[0])).length < 5 && chance(0.5))
      return { ...set, unordered: false, cyclic: false, upToSign: 'columns' }
    return chance(0.25) ? { ...set, upToSign: true } : set
  }

  /** Patterns that name something, some with wildcards. */
  function withPaths(part, set) {
    const paths = range(pick(0, 0, 1, 1, 2, 3)).flatMap(() => {
      let [target, pattern] = [part, []]
      do {
        const [step, next] = (target instanceof Scaled ? undefined : pick(...childrenOf(target))) ?? []
        if (next === undefined) break
        pattern.push(step === 'member' || chance(0.4) ? '*' : step)
        target = bare(next)
      } while (chance(0.4))
      if (pattern.length > 1 && chance(0.2)) pattern = ['**', pattern.at(-1)]
      const own = pattern.every((token) => !String(token).includes('*'))
      return pattern.length === 0 ? [] : [[pattern, chance(0.3) ? pick('exact', 'ignore') : options(target, own)]]
    })
    return { ...set, paths: [...new Map(paths.map((entry) => [entry[0].join(), entry])).values()] }
  }

  function wrapped(part) {
    if (part instanceof Scaled) return part
    const inner = holdsOnlyNumbers(part) ? part : mapped(part, wrapped)
    return chance(0.08) ? new Approx(inner, withPaths(inner, options(inner, true))) : inner
  }

  /** Does to expected what the options allow, and now and then what they do not. */
  function drifted(part, outer) {
    const [expected, entered] = unwrap(part, outer)
    const slips = () => chance(faultiness / 3)
    const { upToSign, unordered, cyclic, flat } = entered.here
    const columns = upToSign === 'columns' ? range(3).map(() => pick(1, -1)) : undefined
    const sign = (upToSign === true ? pick(1, -1) : entered.sign) * (slips() ? -1 : 1)
    const at = { ...entered, sign, here: { ...entered.here, columns } }
    if (expected instanceof Near) return sign * expected.value + (slips() ? 1 : 0)
    if (expected instanceof Scaled)
      return new Scaled(sign * expected.digits, expected.exponent * (chance(0.2) ? sign : 1) + (slips() ? 1 : 0) + 0)
    if (typeof expected === 'number') {
      const off =
        at.final === 'ignore' || chance(at.outliers ? faultiness * 2 : faultiness)
          ? pick(0.125, 0.5, 1, 2, 4)
          : chance(0.3)
            ? (at.bounds?.abs ?? 0)
            : 0
      return sign * expected + off * pick(1, -1) + 0
    }
    const received = mapped(expected, (item, step) => drifted(item, child(at, step)))
    let items = itemsOf(received)
    if (received.kind === 'tensor') items = items.map(itemsOf)
    if (!items) return subset && received.constructor === Object ? { ...received, extra: 'x' } : received
    const by = Math.floor(random() * items.length)
    const turned = (list) => [...list.slice(by), ...list.slice(0, by)]
    if (unordered || received.kind === 'set' || slips()) items = shuffled(items, random)
    else if (
      cyclic &&
      JSON.stringify(itemsOf(expected)[0]) === JSON.stringify(itemsOf(expected).at(-1)) &&
      by < items.length - 1
    ) {
      items = turned(items.slice(0, -1))
      items.push(slips() ? number() : items[0])
    } else if (cyclic) items = turned(items)
    if (slips() && items.length > 1) items = items.slice(1)
    if (!isList(received)) return new Items(received.kind, items)
    if (expected.kind === 'row') return items
    if (flat && chance(0.5) && items.every(isNumbers)) return items.flatMap(itemsOf)
    if (isNumbers(items) && items.length === 3 && chance(0.3)) return new Items('vector', items)
    if (isNumbers(items) && chance(0.3)) return new Items('typed', items)
    return isMatrix(items) && items.every(isNumbers) && itemsOf(items[0]).length > 0 && chance(0.4)
      ? new Items('tensor', items.map(itemsOf))
      : items
  }

  /** A Set holds a number or a string only once. */
  function distinct(part) {
    const inner = mapped(part, distinct)
    const set = bare(inner)
    if (set.kind === 'set') set.items = [...new Set(set.items)]
    return inner
  }

  /** Chance alone seldom sets an option on many rows at once. */
  function withRows() {
    const columns = chance(0.5)
    const width = pick(2, 3)
    const rows = range(columns ? 3 : 12).map(() =>
      range(width).map(() => (columns || chance(0.8) ? number() : value(1))),
    )
    const moves = columns
      ? { cyclic: false, unordered: false, upToSign: false }
      : { [pick('cyclic', 'unordered')]: true }
    const whole = columns ? { ...moves, upToSign: 'columns' } : { unordered: true }
    return [distinct(rows), { ...options(), ...whole, paths: [[['*'], { ...options(), ...moves }]] }]
  }

  function anyValue() {
    const whole = distinct(value(pick(1, 1, 2, 2, 3)))
    const bareValue = subset ? { a: whole } : whole
    const marked = holdsOnlyNumbers(bareValue) ? bareValue : mapped(bareValue, wrapped)
    return [marked, withPaths(marked, options(marked, true))]
  }

  const [marked, set] = !subset && chance(0.15) ? withRows() : anyValue()
  return { received: distinct(drifted(marked, rootOf(set))), expected: marked, options: set, subset }
}

export function realOptions({ paths, ...options }) {
  if (!paths) return options
  const text = (pattern) => pattern.map((token) => (typeof token === 'number' ? `[${token}]` : `.${token}`)).join('')
  return { ...options, paths: Object.fromEntries(paths.map(([pattern, set]) => [text(pattern), set])) }
}

/** Pours a value into the object that was yielded before, wherever it is of the same kind. */
function refill(target, value) {
  if (typeof value !== 'object' || target?.constructor !== value.constructor) return value
  if (value instanceof Float64Array) return target.length === value.length ? Object.assign(target, value) : value
  if (value instanceof Set) {
    target.clear()
    for (const member of value) target.add(member)
    return target
  }
  if (value.shape && String(value.shape) === String(target.shape)) {
    target.data.set(value.data)
    return target
  }
  if (![Array, Object, Scaled, Vector3].includes(value.constructor)) return value
  for (const key of Object.keys(target)) if (!(key in value)) delete target[key]
  if (Array.isArray(value)) target.length = value.length
  for (const key of Object.keys(value)) target[key] = refill(target[key], value[key])
  return target
}

class Stream {
  #items
  constructor(items) {
    this.#items = items
  }
  *[Symbol.iterator]() {
    let reused
    for (const item of this.#items) {
      reused = refill(reused, real(item, null))
      yield reused
    }
  }
}

/** The value that a user would have. Its iterables yield one object again and again, and equal parts are `shared`. */
export function real(value, shared = new Map()) {
  if (typeof value !== 'object') return value
  const key = shared && JSON.stringify(value, (_, part) => (part instanceof Near ? `near ${part.value}` : part))
  const made = shared?.get(key) ?? make(value, (part) => real(part, value.kind === 'set' ? null : shared))
  shared?.set(key, made)
  return made
}

function make(value, inner) {
  if (value instanceof Approx) return approx(inner(value.value), realOptions(value.options))
  if (value instanceof Near) return expect.closeTo(value.value)
  const { kind, items } = value
  if (kind === 'set') return new Set(items.map(inner))
  if (kind === 'map') return new Map(items.map((item, i) => [`key ${i}`, inner(item)]))
  if (kind === 'stream') return new Stream(items)
  if (kind === 'vector') return new Vector3(...items)
  if (kind === 'typed') return Float64Array.from(items)
  if (kind === 'tensor')
    return ndarray(Float64Array.from(items.flatMap(itemsOf)), [items.length, items[0].items.length])
  return mapped(value, inner)
}
