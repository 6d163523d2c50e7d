// Seeded data of the kinds that users test, and the containers that it comes in.
import ndarray from 'ndarray'
import { randomFrom } from '../support/reference.js'

export const list = (length, at = (i) => i) => Array.from({ length }, (_, i) => at(i))
export const table = (rows, columns, at) => list(rows, (i) => list(columns, (j) => at(i, j)))
export const transpose = (rows) => table(rows[0].length, rows.length, (i, j) => rows[j][i])
export const sum = (values) => values.reduce((total, x) => total + x, 0)
export const totals = (values) => values.map((_, i) => sum(values.slice(0, i + 1)))
export const unit = (values) => values.map((x) => x / Math.hypot(...values))
export const clamp = (x, low, high) => Math.min(Math.max(x, low), high)
export const modulo = (x, period) => x - period * Math.floor(x / period)

export function dataFrom(seed) {
  const random = randomFrom(seed)
  const between = (low, high) => low + (high - low) * random()
  const whole = (low, high) => Math.floor(between(low, high + 1))
  const bell = () => sum(list(12, random)) - 6
  const [slow, fast, phase] = [between(0.03, 0.08), between(0.15, 0.3), between(0, 6)]
  const tone = (t) => 0.6 * Math.sin(slow * t + phase) + 0.3 * Math.sin(fast * t)
  const walk = (length, at = 50) => totals(list(length, bell)).map((x) => x + at)
  return {
    random,
    between,
    whole,
    bell,
    tone,
    walk,
    audio: (length) => list(length, (i) => tone(i) + 0.02 * bell()),
    values: (length, low = 0.5, high = 9) => list(length, () => between(low, high)),
    points: (rows, columns = 3) => table(rows, columns, () => between(-5, 5)),
    image: (height, width, channels) => table(height, width, () => list(channels, () => whole(0, 255))),
  }
}

const KEYS = ['x', 'y', 'z', 'w']
const keyed = (row) => Object.fromEntries(row.map((x, j) => [KEYS[j], x]))

export const LISTS = {
  array: (values) => values,
  float32: (values) => Float32Array.from(values),
  field: (values) => ({ name: 'run', rate: 48000, samples: values }),
  records: (values) => values.map((value) => ({ label: 'sample', value })),
  tensor: (values) => ndarray(Float64Array.from(values)),
  'two arrays': (values) => ({ left: values, right: Float64Array.from(values) }),
}

export const MATRICES = {
  nested: (rows) => rows,
  'typed rows': (rows) => ({ version: 2, grid: rows.map((row) => Float32Array.from(row)) }),
  tensor: (rows) => ndarray(Float64Array.from(rows.flat()), [rows.length, rows[0].length]),
  flat: (rows) => Float64Array.from(rows.flat()),
}

export const POINTS = { ...MATRICES, records: (rows) => rows.map(keyed) }
export const VECTORS = { array: (row) => row, record: keyed, field: (row) => ({ name: 'a', at: keyed(row) }) }
export const IMAGES = { nested: (image) => image, flat: (image) => Uint8Array.from(image.flat(2)) }
export const PLAIN = { itself: (value) => value, field: (value) => ({ name: 'result', count: 3, value }) }
