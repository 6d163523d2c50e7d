// Planted bugs, with model-labelled kinds: [kind, name, containers, data, bug, options]. `bug` turns expected into received.
import { shuffled } from '../support/reference.js'
import {
  clamp,
  IMAGES,
  LISTS,
  list,
  MATRICES,
  modulo,
  PLAIN,
  POINTS,
  sum,
  table,
  totals,
  transpose,
  unit,
  VECTORS,
} from './data.js'

const { PI, sin, cos, exp, sqrt, round, floor, abs } = Math
const each = (f) => (values, d) => values.map((x, i) => f(x, i, d))
const cells = (f) => (rows, d) => rows.map((row, i) => row.map((x, j) => f(x, j, i, d)))
const pixels = (f) => (image) => image.map((row) => row.map(f))
const audio = (length) => (d) => d.audio(length)
const values = (length, low, high) => (d) => d.values(length, low, high)
const points = (rows, columns) => (d) => d.points(rows, columns)
const lone = (low, high) => (d) => d.between(low, high)
const image = (channels) => (d) => d.image(10, 14, channels)
const toLinear = (c) => (c <= 0.04045 ? c / 12.92 : ((c + 0.055) / 1.055) ** 2.4)
/** Each item is made from the one before. */
function iterated(length, first, next) {
  const items = [first]
  while (items.length < length) items.push(next(items.at(-1), items.length))
  return items
}
const smoothed = (input, start, rate) => iterated(input.length, start, (y, i) => y + rate * (input[i] - y))
const euler = (steps, dt) => iterated(steps + 1, [1, 0], ([x, v]) => [x + v * dt, v - x * dt])
const { flat: _, ...SHAPED } = MATRICES
const { 'two arrays': __, ...ONE_LIST } = LISTS
const WHOLE = { abs: 0.5 }

export const BUGS = [
  ['scaled', 'a gain', LISTS, audio(300), each((x) => x * 0.8317)],
  ['scaled', 'three values in other units', VECTORS, values(3), each((x) => x * 2.54)],
  ['scaled', 'degrees for radians', PLAIN, lone(0.1, 3), (x) => (x * 180) / PI],
  ['scaled', 'a population variance', PLAIN, lone(1, 50), (x) => (x * 11) / 12],
  ['scaled', 'a population deviation', PLAIN, lone(1, 50), (x) => x * sqrt(7 / 8)],
  ['scaled', 'one period of interest too many', PLAIN, lone(900, 9000), (x) => x * 1.05, { abs: 0.01 }],
  ['scaled', 'one axis in percent', POINTS, points(20), cells((x, j) => (j === 2 ? x * 100 : x))],
  ['scaled', 'a loose bound', LISTS, values(12, 100, 900), each((x, _, d) => x * 1.609 + d.between(-0.2, 0.2)), WHOLE],
  ['offset', 'Kelvin for Celsius', LISTS, values(6, -20, 40), each((x) => x + 273.15)],
  ['offset', 'half a pixel', POINTS, points(8, 2), cells((x) => x - 0.5)],
  ['offset', 'a time zone', PLAIN, (d) => d.whole(1.6e12, 1.7e12), (t) => t + 5 * 3.6e6, { abs: 1 }],
  ['offset', 'excess kurtosis', PLAIN, lone(1, 5), (x) => x - 3],
  [
    'offset',
    'a day, in a list',
    PLAIN,
    (d) => list(5, () => d.whole(1.6e12, 1.7e12)),
    each((t) => t + 864e5),
    { abs: 1 },
  ],
  [
    'offset-in-part',
    'leap days',
    LISTS,
    (d) => list(30, () => d.whole(100, 9000)),
    each((x, _, d) => x + d.whole(0, 1)),
    WHOLE,
  ],
  ['offset-in-part', 'a fee on some', LISTS, values(15, 10, 90), each((x, i) => (i % 5 < 2 || i === 3 ? x + 2.5 : x))],
  ['affine', 'Fahrenheit for Celsius', LISTS, values(5, -10, 40), each((x) => 1.8 * x + 32)],
  ['affine', 'a flipped screen axis', POINTS, points(9, 2), cells((x, j) => (j ? 480 - x : x))],
  ['affine', 'a complement', VECTORS, values(3, 0, 1), each((x) => 1 - x)],
  ['affine', '±1 for 0 to 1', MATRICES, points(6, 9), cells((x) => 2 * x - 1)],
  ['negated', 'a cross product the other way', VECTORS, values(3, -2, 2), each((x) => -x)],
  ['negated', 'a signed area', PLAIN, lone(1, 99), (x) => -x],
  ['partly-negated', 'a conjugate', POINTS, points(16, 2), cells((x, j) => (j ? -x : x))],
  ['partly-negated', 'an inverse quaternion', VECTORS, (d) => unit(list(4, d.bell)), each((x, i) => (i < 3 ? -x : x))],
  ['partly-negated', 'one component', VECTORS, values(3), each((x, i) => (i === 1 ? -x : x))],
  ['partly-negated', 'eigenvectors in rows', MATRICES, points(5, 5), cells((x, _, i) => (i % 3 ? x : -x))],
  ['partly-negated', 'a lost sign', LISTS, audio(200), each(abs)],
  ['curve', 'a variance for a deviation', VECTORS, values(3), each((x) => x * x)],
  ['curve', 'a missing square root', PLAIN, lone(2, 30), (x) => x * x],
  ['curve', 'an inverse rate', PLAIN, lone(1.1, 3), (x) => 1 / x],
  [
    'curve',
    'sRGB bytes taken as linear',
    IMAGES,
    image(3),
    pixels(each((x) => round(255 * toLinear(x / 255)))),
    { abs: 1 },
  ],
  ['curve', 'a gamma of 2.2', LISTS, values(40, 0, 1), each((x) => x ** 2.2)],
  ['curve', 'log-probabilities', LISTS, values(10, 0.01, 1), each(Math.log)],
  [
    'per-group',
    'vectors not normalised',
    POINTS,
    (d) => d.points(30).map(unit),
    (rows, d) =>
      rows.map((row) =>
        row.map(
          (
            (k) => (x) =>
              x * k
          )(d.between(0.3, 4)),
        ),
      ),
  ],
  ['per-group', 'a mean for each channel', POINTS, points(50), cells((x, j) => x + [0.485, 0.456, 0.406][j])],
  [
    'per-group',
    'a deviation for each channel too',
    POINTS,
    points(50),
    cells((x, j) => (x - [0.48, 0.45, 0.4][j]) / [0.22, 0.23, 0.25][j]),
  ],
  ['per-group', 'weights over the wrong axis', MATRICES, points(4, 10), cells((x, j) => x / (1.37 + j * j))],
  [
    'per-group',
    'a maximum left in each row',
    MATRICES,
    points(6, 10),
    (rows) => rows.map((row) => row.map((x) => x - Math.max(...row))),
  ],
  ['wrapped', 'longitudes from 0', LISTS, values(20, -180, 180), each((x) => modulo(x, 360))],
  [
    'wrapped',
    'a phase left unwrapped',
    LISTS,
    () => list(50, (i) => modulo(0.4 * i + 1, 2 * PI) - PI),
    each((_, i) => 0.4 * i + 1 - PI),
  ],
  ['wrapped', 'atan for atan2', LISTS, values(12, -3, 3), each((x) => Math.atan(Math.tan(x)))],
  ['wrapped', 'one heading', PLAIN, lone(181, 359), (x) => x - 360, { abs: 0.1 }],
  [
    'wrapped',
    'unsigned samples',
    LISTS,
    (d) => d.audio(200).map((x) => round(x * 3e4)),
    each((x) => x & 0xffff),
    { abs: 1 },
  ],
  ['wrapped', 'bytes that overflow', LISTS, (d) => list(60, () => d.whole(0, 400)), each((x) => x & 255), { abs: 1 }],
  ['clamped', 'clipping', LISTS, audio(400), each((x) => clamp(x, -0.5, 0.5))],
  ['clamped', 'negatives lost', LISTS, values(20, -3, 5), each((x) => Math.max(x, 0))],
  [
    'clamped',
    'a missing clamp',
    PLAIN,
    (d) => [1, ...d.values(9, 0, 1), 1],
    each((x, i) => (x === 1 ? 1.07 + i / 50 : x)),
  ],
  [
    'rounded',
    'a reference with six digits',
    LISTS,
    (d) => d.values(20).map((x) => +x.toFixed(3)),
    each((x, _, d) => x + d.between(-5e-4, 5e-4)),
  ],
  ['rounded', 'an integer division', LISTS, values(8, 3, 200), each(floor)],
  ['rounded', 'one result cut to cents', PLAIN, lone(10, 900), (x) => floor(x * 100) / 100],
  ['rounded', 'a trip through bytes', LISTS, values(50, 0, 1), each((x) => round(x * 255) / 255)],
  [
    'rounded',
    'halves rounded to even',
    PLAIN,
    (d) => list(12, () => d.whole(100, 9999) / 100),
    each((x, i) => (i % 5 ? x : round(x * 100 - 1) / 100)),
    { abs: 0.001 },
  ],
  [
    'round-off',
    'another order of summing',
    PLAIN,
    values(20, 1e3, 1e4),
    each((x, _, d) => x * (1 + 3e-15 * d.bell())),
    { rel: 1e-16 },
  ],
  [
    'round-off',
    'a float32 kernel',
    PLAIN,
    values(50, -9, 9),
    each((x, _, d) => Math.fround(x + 2e-6 * d.bell())),
    { abs: 1e-9 },
  ],
  ['transposed', 'a square matrix', MATRICES, points(4, 4), transpose],
  ['transposed', 'a wide matrix', MATRICES, points(3, 7), transpose],
  [
    'transposed',
    'a rotation',
    SHAPED,
    (d) =>
      ((t) => [
        [cos(t), -sin(t)],
        [sin(t), cos(t)],
      ])(d.between(0.3, 1.2)),
    transpose,
  ],
  [
    'transposed',
    'channels first',
    IMAGES,
    image(3),
    (rows) => list(3, (c) => rows.map((row) => row.map((pixel) => pixel[c]))),
    WHOLE,
  ],
  ['transposed', 'x and y of an image', IMAGES, image(3), transpose, WHOLE],
  ['reordered', 'latitude first', POINTS, points(12, 2), (rows) => rows.map(([x, y]) => [y, x])],
  ['reordered', 'one pair', VECTORS, values(2, 10, 60), ([x, y]) => [y, x]],
  ['reordered', 'w first', VECTORS, values(4, -1, 1), ([x, y, z, w]) => [w, x, y, z]],
  ['reordered', 'ARGB', IMAGES, image(4), pixels(([r, g, b, a]) => [a, r, g, b]), WHOLE],
  ['reordered', 'an image upside down', IMAGES, image(4), (rows) => rows.toReversed(), WHOLE],
  ['reordered', 'an image mirrored', IMAGES, image(3), (rows) => rows.map((row) => row.toReversed()), WHOLE],
  ['reordered', 'coefficients from the other end', LISTS, values(5), (x) => x.toReversed()],
  [
    'reordered',
    'two elements of a matrix',
    MATRICES,
    points(4, 4),
    (m) => m.map((row, i) => row.map((x, j) => (i * j === 2 ? m[j][i] : x))),
  ],
  ['reordered', 'a shuffle', ONE_LIST, values(30), (x, d) => shuffled(x, d.random)],
  ['shifted', 'a delay of a block', LISTS, audio(1000), (x) => [...list(128, () => 0), ...x.slice(0, -128)]],
  ['shifted', 'a look ahead', LISTS, (d) => d.walk(40), (x) => [...x.slice(1), NaN]],
  ['shifted', 'no fftshift', LISTS, values(32), (x) => [...x.slice(16), ...x.slice(0, 16)]],
  ['shifted', 'a row late', MATRICES, points(9, 8), (rows) => [rows[0], ...rows.slice(0, -1)]],
  ['shifted', 'a kernel off centre', SHAPED, points(9, 8), (rows) => table(9, 8, (i, j) => rows[i - 1]?.[j - 1] ?? 0)],
  ['shifted', 'a header left in', ONE_LIST, audio(90), (x) => [0.3, 0.1, ...x]],
  [
    'stretched',
    'a wrong sample rate',
    LISTS,
    (d) => list(600, d.tone),
    (_, d) => list(600, (i) => d.tone((i * 44100) / 48000)),
  ],
  [
    'stretched',
    'an end point left out',
    LISTS,
    (d) => list(50, d.tone),
    (_, d) => list(50, (i) => d.tone((i * 49) / 50)),
  ],
  [
    'stretched',
    'resampled to another length',
    ONE_LIST,
    (d) => list(300, d.tone),
    (_, d) => list(200, (i) => d.tone(i * 1.5)),
  ],
  ['duplicated', 'a pasted component', POINTS, points(10), (rows) => rows.map(([x, y]) => [x, y, y])],
  ['duplicated', 'one vector', VECTORS, values(4), ([x, y, z]) => [x, y, z, z]],
  ['duplicated', 'a shared object', POINTS, points(6), (rows) => rows.map(() => rows.at(-1))],
  ['duplicated', 'a point added twice', SHAPED, points(9, 2), (rows) => rows.toSpliced(4, 0, rows[4])],
  ['stride', 'stereo read as mono', ONE_LIST, audio(200), (x) => x.filter((_, i) => i % 2 === 0)],
  ['stride', 'alpha dropped', ONE_LIST, values(64), (x) => x.filter((_, i) => i % 4 !== 3)],
  ['stride', 'a step of two into one buffer', LISTS, audio(128), (x) => x.map((_, i) => x[2 * i] ?? 0)],
  [
    'stride',
    'every third dropped, then padded',
    LISTS,
    values(60),
    (x) => [...x.filter((_, i) => i % 3 !== 2), ...list(20, () => 0)],
  ],
  ['cumulative', 'a sum never reset', LISTS, values(8), totals],
  [
    'cumulative',
    'relative coordinates',
    POINTS,
    points(7, 2),
    (rows) => rows.map((row, i) => row.map((x, j) => x - (rows[i - 1]?.[j] ?? 0))),
  ],
  ['channel', 'a wrong formula for z', POINTS, points(15), (rows) => rows.map(([x, y, z]) => [x, y, z + x * y])],
  ['channel', 'alpha', IMAGES, image(4), pixels(([r, g, b, a]) => [r, g, b, (a * r) >> 8]), WHOLE],
  [
    'channel',
    'one of two arrays',
    PLAIN,
    (d) => ({ t: d.values(9), v: d.values(20) }),
    ({ t }, d) => ({ t, v: d.values(20) }),
  ],
  ['region', 'other padding', LISTS, audio(100), each((x, i, d) => (i < 3 || i > 96 ? x * d.between(0.3, 0.8) : x))],
  [
    'region',
    'one-sided differences at the ends',
    LISTS,
    values(40),
    each((x, i, d) => (i % 39 ? x : x + d.between(1, 2))),
  ],
  [
    'region',
    'the border of a blur',
    MATRICES,
    points(12, 16),
    cells((x, j, i, d) => (i % 11 && j % 15 ? x : x + d.between(1, 2))),
  ],
  [
    'region',
    'a filter reset in each block',
    LISTS,
    (d) => smoothed(d.audio(1024), 0, 0.3),
    (x) => x.map((y, i) => (i < 128 ? y : y - x[i - (i % 128) - 1] * 0.7 ** ((i % 128) + 1))),
  ],
  ['region', 'the rest after a vector loop', LISTS, values(67), each((x, i, d) => (i < 64 ? x : d.between(10, 20)))],
  ['region', 'a change part way', POINTS, points(40), cells((x, _, i, d) => (i < 25 ? x : x + d.bell()))],
  ['fill', 'a loop that stops short', LISTS, values(50), each((x, i) => (i < 30 ? x : 0))],
  ['fill', 'nothing written', MATRICES, points(3, 3), cells(() => 0)],
  ['fill', 'NaN in one column', POINTS, points(6), cells((x, j) => (j ? x : NaN))],
  ['fill', 'one NaN', PLAIN, lone(1, 2), () => NaN],
  [
    'drift',
    'explicit Euler',
    { itself: (x) => x },
    () => list(301, (i) => [cos(i / 20), -sin(i / 20)]),
    () => euler(300, 1 / 20),
  ],
  [
    'drift',
    'a clock in float32',
    PLAIN,
    () => list(2000, (i) => i * 0.1),
    () => iterated(2000, 0, (t) => Math.fround(t + 0.1)),
  ],
  [
    'drift',
    'a phase that slips',
    LISTS,
    () => list(900, (i) => sin(i * 0.9)),
    each((_, i) => sin(i * 0.9 + 1e-7 * i * i)),
  ],
  [
    'drift',
    'interest compounded too often',
    LISTS,
    () => list(30, (i) => 10 * 1.05 ** i + i),
    each((_, i) => 10 * exp(0.05 * i) + i),
  ],
  [
    'transient',
    'an average that starts at 0',
    LISTS,
    (d) => smoothed(d.walk(200), 50, 0.1),
    each((x, i) => x - 50 * 0.9 ** (i + 1)),
  ],
  ['transient', 'a filter that rings', LISTS, audio(2000), each((x, i) => x + 0.3 * exp(-i / 25) * cos(i / 2))],
  ['transient', 'no bias correction', LISTS, values(40, 1, 2), each((x, i) => x * (1 - 0.9 ** (i + 1)))],
]

/** Makers of values with nothing in common, and a bound for each. */
export const UNRELATED = {
  reals: [(d, n) => d.values(n, -50, 50), { rel: 1e-6 }],
  'reals under a wide bound': [(d, n) => d.values(n, 1, 10), { rel: 0.1 }],
  'small counts': [(d, n) => list(n, () => d.whole(0, 7)), { abs: 1e-9 }],
  flags: [(d, n) => list(n, () => d.whole(0, 1)), { abs: 1e-9 }],
  'one-hot vectors': [(d, n) => list(n, () => 0).with(d.whole(0, n - 1), 1), { abs: 1e-9 }],
  bytes: [(d, n) => list(n, () => d.whole(0, 255)), { abs: 2 }],
  prices: [(d, n) => list(n, () => d.whole(1, 5000) / 100), { abs: 0.001 }],
  angles: [(d, n) => d.values(n, -PI, PI), { abs: 0.01 }],
  walks: [(d, n) => d.walk(n), { abs: 0.01 }],
  'sorted samples': [(d, n) => d.values(n, 0, 1).sort(), { abs: 0.005 }],
  'mostly zeros': [(d, n) => list(n, () => (d.random() < 0.15 ? d.bell() : 0)), { abs: 1e-6 }],
  probabilities: [(d, n) => ((e) => e.map((x) => x / sum(e)))(list(n + 1, () => exp(4 * d.bell()))), { abs: 1e-3 }],
  tones: [
    (d, n) =>
      list(
        n,
        (
          (f, p) => (i) =>
            sin(f * i + p)
        )(d.between(0.05, 0.5), d.between(0, 6)),
      ),
    { abs: 1e-4 },
  ],
  records: [(d, n) => POINTS.records(d.points(n)), { abs: 1e-3 }],
}
