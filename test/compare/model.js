// The whole comparison as the manual tells it, by brute force and with no shortcut. It works on plain data: numbers,
// strings, arrays, records and the nodes below, from which `random-cases.js` builds the real values.

/** `kind` is 'set', 'map' (whose keys follow from the order), 'stream' (an iterable), 'tensor', a 'row' of one, 'typed' or a 'vector'. */
export class Items {
  constructor(kind, items) {
    this.kind = kind
    this.items = kind === 'tensor' ? items.map((row) => new Items('row', row.items ?? row)) : items
  }
}
/** `approx(value, options)` */
export class Approx {
  constructor(value, options) {
    Object.assign(this, { value, options })
  }
}
/** `expect.closeTo(value)` */
export class Near {
  constructor(value) {
    this.value = value
  }
}
/** An instance that converts to a number. */
export class Scaled {
  constructor(digits, exponent) {
    Object.assign(this, { digits, exponent })
  }
  valueOf() {
    return this.digits * 100 ** this.exponent
  }
}

export const itemsOf = (value) => (Array.isArray(value) ? value : value instanceof Items ? value.items : undefined)
const kindOf = (value) =>
  ['set', 'map', 'stream'].includes(value.kind) ? value.kind : itemsOf(value) ? 'list' : typeof value
const classOf = (value) => value.kind ?? value.constructor
export const range = (length) => Array.from({ length }, (_, i) => i)

// A comparison gives every way in which the two match, each as its count of outliers. No way is a failure.
const MATCH = [0]
const given = (holds) => (holds ? MATCH : [])
const all = (parts) =>
  parts.reduce((sums, ways) => [...new Set(sums.flatMap((sum) => ways.map((n) => sum + n)))], MATCH)

function fits(pattern, path) {
  if (pattern.length === 0) return path.length === 0
  const [token, ...rest] = pattern
  if (token === '**') return range(path.length + 1).some((skipped) => fits(rest, path.slice(skipped)))
  return path.length > 0 && (token === '*' || token === path[0]) && fits(rest, path.slice(1))
}

/** The options at a node. `here` has those that hold for it alone. */
function enter(at, options) {
  if (at.final) return at
  if (typeof options === 'string')
    return { subset: at.subset, final: options, bounds: { abs: 0 }, sign: 1, here: {}, patterns: [] }
  const { abs, rel, period, paths = [], unordered, cyclic, flat, upToSign, ...inherited } = options
  const bounds = abs === undefined && rel === undefined ? at.bounds : { abs, rel, period }
  const own = Object.entries({ unordered, cyclic, flat, upToSign, outliers: options.outliers }).filter(
    ([, set]) => set !== undefined,
  )
  const peak = bounds !== at.bounds || options.relativeTo ? undefined : at.peak
  const added = paths.map(([pattern, set]) => ({ pattern, set, path: [] }))
  const here = { ...at.here, ...Object.fromEntries(own) }
  return arrive({ ...at, ...inherited, bounds, peak, here, patterns: [...at.patterns, ...added] }, added)
}

function arrive(at, patterns) {
  const sets = patterns.filter(({ pattern, path }) => fits(pattern, path)).map(({ set }) => set)
  const final = sets.findLast((set) => typeof set === 'string')
  return final ? enter(at, final) : sets.reduce(enter, at)
}

export function child(at, step) {
  const patterns = at.patterns.map((entry) => ({ ...entry, path: [...entry.path, step] }))
  const sign = at.sign * (at.here.signs?.[step] ?? 1)
  return arrive({ ...at, sign, patterns, here: at.here.columns ? { signs: at.here.columns } : {} }, patterns)
}

export const unwrap = (value, at) =>
  value instanceof Approx ? unwrap(value.value, enter(at, value.options)) : [value, at]
export const rootOf = (options, subset) => enter({ subset, sign: 1, here: {}, patterns: [] }, options)
export const childrenOf = (value) =>
  typeof value !== 'object' || value instanceof Near
    ? []
    : (itemsOf(value)?.map((item, i) => [['set', 'map'].includes(value.kind) ? 'member' : i, item]) ??
      Object.entries(value))

function largest(wrapped, outer, bounds, deep) {
  const [value, at] = unwrap(wrapped, outer)
  if (at.final || at.bounds !== bounds) return 0
  if (typeof value === 'number') return Math.abs(value) || 0
  return deep
    ? Math.max(0, ...childrenOf(value).map(([step, item]) => largest(item, child(at, step), bounds, deep)))
    : 0
}

/** The peak is that of the outermost array or, outside any, of the numbers side by side. */
function around(expected, at) {
  if (at.relativeTo !== 'peak' || at.peak?.deep) return at
  const deep = ['list', 'stream'].includes(kindOf(expected))
  const sizes = childrenOf(expected).map(([step, item]) => largest(item, child(at, step), at.bounds, deep))
  return { ...at, peak: { deep, size: Math.max(0, ...sizes) } }
}

function numbers(x, y, at) {
  if (x === y) return MATCH
  if (Number.isNaN(x) || Number.isNaN(y)) return given(Object.is(x, y) && at.nan !== 'reject')
  const whole = Number.isInteger(x) && Number.isInteger(y)
  if (whole && at.wholeNumbers === 'exact') return []
  const { abs = 0, rel = 0, period = Infinity } = at.bounds ?? { rel: 1e-9 }
  const turned = Math.abs(x - y) % period
  const difference = Math.min(turned, period - turned)
  const scale = Math.max(Math.abs(y), at.relativeTo === 'peak' ? (at.peak?.size ?? 0) : Math.abs(x))
  if (difference <= abs || difference <= rel * scale) return MATCH
  return !at.paired && difference <= at.outliers?.abs ? [1] : []
}

/** How many numbers a share of outliers is a share of. */
function covered(wrapped, outer, top = false) {
  const [value, at] = top ? [wrapped, outer] : unwrap(wrapped, outer)
  if (at.final || (at.here.outliers && !top) || value.kind === 'set' || (at.here.unordered && kindOf(value) === 'list'))
    return 0
  return childrenOf(value).reduce(
    (sum, [step, item]) => sum + covered(item, child(at, step)),
    Number(typeof value === 'number'),
  )
}

/** Whether the members can be paired one to one. A member may take another's partner, if that one finds a new one. */
function pairings(received, expected, each) {
  const suits = expected.map((_, j) => received.map((item) => each(item, j).length > 0))
  const partners = []
  const place = (j, tried) =>
    suits[j].some((fit, i) => {
      if (!fit || tried.has(i) || (i in partners && !place(partners[i], tried.add(i)))) return false
      partners[i] = j
      return true
    })
  return given(received.length === expected.length && expected.every((_, j) => place(j, new Set())))
}

const holdsMatcher = (value) =>
  value instanceof Near || value instanceof Approx || childrenOf(value).some(([, item]) => holdsMatcher(item))
const same = (a, b) => !holdsMatcher([a, b]) && ways(a, b, enter({}, 'exact')).length > 0

function rotations(a, b, at) {
  const last = a.length - 1
  const pair = (i, j) => ways(a[i], b[j], child(at, j))
  const turned = (length, shift) => range(length).map((j) => pair((j + shift) % length, j))
  const open = a.length === 0 ? MATCH : range(a.length).flatMap((shift) => all(turned(a.length, shift)))
  const closes = (list, end) => ways(list[last], list[0], child({ ...at, sign: 1, paired: true }, end)).length > 0
  if (last < 1 || ![0, last].some((end) => closes(a, end) && (holdsMatcher([b[0], b[last]]) || closes(b, end))))
    return open
  // The closing items are compared too. An outlier that one only repeats is counted once.
  const once = (found, repeats) => (repeats ? given(found.length > 0) : found)
  const named = at.patterns.some(({ pattern, path }) =>
    [0, last].some((end) => range(pattern.length).some((n) => pattern[n] === end && fits(pattern.slice(0, n), path))),
  )
  const [ofA, ofB] = [same(a[last], a[0]), same(b[last], b[0]) && !named]
  const closing = (shift) =>
    shift ? [once(pair(shift, last), ofB), once(pair(last, last - shift), ofA)] : [once(pair(last, last), ofA && ofB)]
  return [...open, ...range(last).flatMap((shift) => all([...turned(last, shift), ...closing(shift)]))]
}

function reshaped(flat, nested, at) {
  let taken = 0
  const like = (part) =>
    kindOf(unwrap(part, at)[0]) === 'list' ? itemsOf(unwrap(part, at)[0]).map(like) : itemsOf(flat)[taken++]
  const shaped = nested.kind === 'tensor' ? new Items('tensor', like(nested)) : like(nested)
  return taken === itemsOf(flat).length ? shaped : 'none'
}

function ways(received, wrapped, outer) {
  const [expected, at] = unwrap(wrapped, outer)
  if (at.final === 'ignore') return MATCH
  if (received === undefined || expected === undefined) return []
  const { flat, outliers, upToSign, unordered, cyclic, signs } = at.here
  const without = (option, more, here) => ({ ...at, ...more, here: { ...at.here, ...here, [option]: undefined } })
  const isNested = (list) => itemsOf(list).some((item) => kindOf(unwrap(item, at)[0]) === 'list')

  if (flat && kindOf(received) === 'list' && kindOf(expected) === 'list' && isNested(received) !== isNested(expected)) {
    if (signs) return []
    const sides = isNested(expected)
      ? [reshaped(received, expected, at), expected]
      : [received, reshaped(expected, received, at)]
    return ways(...sides, without('flat', { strictTypes: false }))
  }
  if (outliers && !at.paired) {
    const allowed = outliers.count ?? Math.floor(outliers.share * covered(expected, at, true))
    return given(ways(received, expected, without('outliers')).some((count) => count <= allowed))
  }
  // The rows of a matrix whose columns have signs are neither negated nor reordered.
  if (upToSign === true && !signs)
    return [1, -1].flatMap((sign) => ways(received, expected, without('upToSign', { sign })))
  if (upToSign === 'columns' && !signs) {
    const width = Math.max(0, ...itemsOf(expected).map((row) => itemsOf(unwrap(row, at)[0])?.length ?? 0))
    const choices = range(2 ** width).map((bits) => range(width).map((j) => ((bits >> j) & 1 ? -1 : 1)))
    return choices.flatMap((columns) => ways(received, expected, without('upToSign', {}, { columns })))
  }

  if (expected instanceof Near)
    return given(typeof received === 'number' && Math.abs(at.sign * received - expected.value) < 0.005)
  if (at.subset && expected.constructor === Object && typeof received === 'object')
    return all(childrenOf(expected).map(([key, item]) => ways(received[key], item, child(around(expected, at), key))))
  if (kindOf(received) !== kindOf(expected)) return []
  if (typeof expected === 'number') return numbers(received, at.sign * expected, at)
  if (typeof expected === 'string') return given(received === expected)
  if (at.strictTypes && classOf(received) !== classOf(expected)) return []
  const inner = around(expected, at)

  if (expected instanceof Scaled && received instanceof Scaled) {
    const signed = new Scaled(at.sign * expected.digits, expected.exponent)
    const fields = (more) => ways({ ...received }, { ...signed }, { ...at, sign: 1, here: {}, ...more })
    const sameWholes = fields({ wholeNumbers: 'exact' }).length > 0
    return all([fields(), sameWholes ? MATCH : numbers(+received, +signed, at)])
  }
  const [a, b] = [itemsOf(received), itemsOf(expected)]
  if (!b) {
    const keys = Object.keys({ ...received, ...expected })
    return all(keys.map((key) => ways(received[key], expected[key], child(inner, key))))
  }
  const isList = kindOf(expected) === 'list' && !signs
  if (expected.kind === 'set' || (isList && unordered))
    return pairings(a, b, (item, j) => ways(item, b[j], child({ ...inner, paired: true }, isList ? j : 'member')))
  if (expected.kind === 'map')
    return all(range(Math.max(a.length, b.length)).map((j) => ways(a[j], b[j], child(inner, 'member'))))
  if (a.length !== b.length) return []
  return isList && cyclic ? rotations(a, b, inner) : all(b.map((item, j) => ways(a[j], item, child(inner, j))))
}

export const passes = ({ received, expected, options, subset }) =>
  ways(received, expected, rootOf(options, subset)).length > 0
