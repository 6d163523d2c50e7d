// A failure on two images speaks of pixels. The images are real drawings, with few colours and flat backgrounds.
import { compare } from 'expect-approx'
import fc from 'fast-check'
import { PNG } from 'pngjs'
import { describe, expect, test, vi } from 'vitest'
import { messageOf } from '../support/cases.js'
import { drawing, image, mapped, pixelOf, withPixel } from '../support/drawings.js'
import { check, write } from '../support/stored.js'

const [WHITE, CLEAR] = [drawing(), drawing({ background: null })]
const rgb = (source) => mapped(source, (pixel) => pixel.slice(0, 3))
const grey = (source) => mapped(source, (pixel) => [pixel[1]])
const fractions = (source) => mapped(source, (pixel) => pixel.map((sample) => sample / 255), Float32Array)
const deep = (source) => mapped(source, (pixel) => pixel.map((sample) => sample * 257), Uint16Array)
const taken = (source, from) => mapped(source, (_, x, y) => pixelOf(source, ...from(x, y)))
const ordered = (source, ...order) => mapped(source, (pixel) => order.map((c) => pixel[c]))
const recoloured = (source, change) =>
  mapped(source, ([r, g, b, a]) => [change(r, a), change(g, a), change(b, a), a], source.data.constructor)
const linear = (c) => (c <= 0.04045 ? c / 12.92 : ((c + 0.055) / 1.055) ** 2.4)
const box = (left, top) => image(64, 48, (x, y) => [x >= left && x < left + 20 && y >= top && y < top + 9 ? 0 : 255])
const ramp = image(16, 16, (x, y) => [x + 0.1 * y, 2 * x - y, x * y + 0.5], Float64Array)
const planar = {
  ...WHITE,
  width: 64,
  height: 48,
  data: WHITE.data.map((_, i) => WHITE.data[4 * (i % 3072) + Math.floor(i / 3072)]),
}

const hintsOf = (...args) => compare(...args).hints.map(({ text }) => text.split('\n')[0])

test.each([
  ['received is expected moved 1 pixel down.', drawing({ down: 1 }), WHITE],
  [
    'received is expected moved 3 pixels right and 2 pixels up.',
    drawing({ right: 3, down: -2, background: null }),
    CLEAR,
  ],
  ['received is expected moved 9 pixels left.', rgb(drawing({ right: -9 })), rgb(WHITE), { abs: 1 }],
  ['received is expected moved 15 pixels left and 3 pixels down.', box(5, 23), box(20, 20)],
  ['received is expected moved 2 pixels right.', box(2, 0), box(0, 0)],
  ['received is expected flipped upside down.', taken(WHITE, (x, y) => [x, 47 - y]), WHITE],
  ['received is expected flipped left to right.', taken(grey(WHITE), (x, y) => [63 - x, y]), grey(WHITE)],
  ['received is expected flipped both ways, or turned by 180°.', taken(CLEAR, (x, y) => [63 - x, 47 - y]), CLEAR],
  [
    'received is expected transposed: it holds its pixels column by column.',
    taken(ramp, (x, y) => [y, x]),
    mapped(ramp, (p) => p),
  ],
  ['received holds one whole channel after another, and not pixels.', planar, WHITE],
  ['expected holds one whole channel after another, and not pixels.', WHITE, planar],
  ['red and blue are exchanged.', ordered(WHITE, 2, 1, 0, 3), WHITE],
  ['red and blue are exchanged.', ordered(WHITE, 2, 1, 0), rgb(WHITE)],
  ["each pixel holds expected's alpha, red, green and blue, in that order.", ordered(CLEAR, 3, 0, 1, 2), CLEAR],
  ['received is expected with premultiplied alpha.', recoloured(CLEAR, (c, a) => (c * a) / 255), CLEAR],
  ['expected is received with premultiplied alpha.', CLEAR, recoloured(CLEAR, (c, a) => Math.floor((c * a) / 255))],
  ['received is expected with premultiplied alpha.', recoloured(fractions(CLEAR), (c, a) => c * a), fractions(CLEAR)],
  ['received is expected with premultiplied alpha.', recoloured(deep(CLEAR), (c, a) => (c * a) / 65_535), deep(CLEAR)],
  ['received is expected taken from sRGB to linear light.', recoloured(WHITE, (c) => 255 * linear(c / 255)), WHITE],
  ['received is expected taken from linear light to sRGB.', WHITE, recoloured(WHITE, (c) => 255 * linear(c / 255))],
  ['received is expected in 16 bits, not 8.', deep(WHITE), WHITE],
  ['received is expected in 8 bits, not 16.', WHITE, deep(WHITE)],
  ['received is expected times 255.', mapped(WHITE, (pixel) => pixel, Float32Array), fractions(WHITE)],
  ['in green, received is expected plus 0.25.', mapped(ramp, ([r, g, b]) => [r, g + 0.25, b], Float64Array), ramp],
  // The box is missing. It has not moved out of the image.
  ['every pixel of received is [255].', box(99, 99), box(1, 1)],
  ['received is 48 by 64 pixels, and expected 64 by 48 pixels.', drawing({ width: 48, height: 64 }), WHITE],
  ['received is 64 by 48 pixels of 3 channels, and expected 64 by 48', rgb(WHITE), WHITE],
])('%s', (hint, received, expected, options) => {
  expect(hintsOf(received, expected, options)).toEqual([expect.stringContaining(hint)])
})

test('a drawing that is anti-aliased anew keeps its cause, which then does not lead', () => {
  const { hints, message } = compare(drawing({ flipped: true, down: 0.05 }), WHITE)
  expect(hints).toEqual([{ kind: 'reordered', text: expect.stringMatching(/flipped upside down.*\d+ miss/s) }])
  expect(message).not.toMatch(/^Hint/)
})

test('without a cause, it says where the misses lie', () => {
  expect(hintsOf(drawing({ disc: '#d63' }), WHITE)).toEqual([
    expect.stringContaining('only green differs'),
    'the misses lie within x 12 to 31, y 8 to 27.',
  ])
  const framed = mapped(WHITE, (pixel, x, y) => (x % 63 === 0 || y % 47 === 0 ? [9, 9, 9, 255] : pixel))
  expect(hintsOf(framed, WHITE)).toContain('the misses lie within 1 pixel of the edges.')
})

test('noise is given no cause and no region', () => {
  const smooth = image(24, 24, (x, y) => [100 + x, 100 + y, 100, 255])
  const spots = fc.uniqueArray(fc.integer({ min: 0, max: 4 * 24 * 24 - 1 }), { minLength: 3, maxLength: 60 })
  fc.assert(
    fc.property(fc.noBias(spots), fc.nat(2), (indices, abs) => {
      const data = smooth.data.slice()
      for (const i of indices) data[i] += (i % 4 === 3 || i % 3 ? -1 : 1) * (abs + 1)
      const { hints } = compare({ ...smooth, data }, smooth, { abs })
      expect(hints.filter(({ kind }) => kind !== 'channel')).toEqual([])
    }),
    { numRuns: 40 },
  )
})

test.each([{}, { paths: { data: 'exact' } }])('a ring of rows is offered no other order under %j', (options) => {
  const rows = image(8, 8, (x, y) => [8 * y + x])
  expect(
    compare(
      taken(rows, (x, y) => [x, (y + 1) % 8]),
      rows,
      options,
    ).message,
  ).not.toMatch(/cyclic|unordered/)
})

describe('pixels are counted and named', () => {
  const wrong = withPixel(WHITE, 60, 40, [255, 0, 9, 255])
  const plain = ({ width, height, data }) => ({ width, height, data: [...data] })
  const mock = vi.fn()
  mock('draw', wrong)

  test.each([
    ['', () => expect(wrong).toDeepEqualApprox(WHITE)],
    ['', () => expect(plain(wrong)).toDeepEqualApprox(plain(WHITE))],
    ['', () => expect(wrong).toBeWithin(WHITE, { abs: 1 })],
    ['a[1], ', () => expect({ a: [WHITE, wrong] }).toDeepEqualApprox({ a: [WHITE, WHITE] })],
    ['get("k"), ', () => expect(new Map([['k', wrong]])).toDeepEqualApprox(new Map([['k', WHITE]]))],
    ['a, ', () => expect({ a: wrong, b: 1 }).toMatchObjectApprox({ a: WHITE })],
    ['[0], ', () => expect([wrong]).toContainApprox(WHITE)],
    ['[1], ', () => expect(mock).toHaveBeenCalledWithApprox('draw', WHITE)],
  ])('at %j, case %#', (place, assertion) => {
    const message = messageOf(assertion)
    for (const phrase of ['1 of 3,072 pixels (0.033%) is out', `  ${place}x 60, y 40, green`, '(48 × 64)'])
      expect(message).toContain(phrase)
    expect(message).not.toContain('numbers (')
  })

  test('in a snapshot', () => {
    expect(check(wrong, write(WHITE).text).message).toMatch(/1 of 3,072 pixels.*x 60, y 40, blue/s)
  })

  test('in an image of two numbers', () => {
    const pair = (level) => ({ width: 1, height: 2, data: [0, level] })
    expect(compare(pair(3), pair(4)).message).toMatch(/1 of 2 pixels.*x 0, y 1, grey/s)
  })

  test('beside other numbers, which are counted too', () => {
    const { message, mismatches } = compare({ image: wrong, time: 1 }, { image: WHITE, time: 2 })
    expect(message).toMatch(/1 of 3,072 pixels \(0.033%\) is out of tolerance. 3 of 12,291 numbers/)
    expect(mismatches[0].path).toBe(`image.data[${4 * (40 * 64 + 60) + 1}]`)
  })

  test('one cause in several images is given once', () => {
    const lower = drawing({ down: 1 })
    expect(hintsOf([lower, WHITE, lower], [WHITE, WHITE, WHITE])).toEqual([
      'at [0] and [2], received is expected moved 1 pixel down.',
    ])
  })
})

describe('no bound reaches the size of an image', () => {
  const flat = (width, height, Type) => image(width, height, () => [9, 9, 9, 9], Type)
  const holders = [(x) => x, (x) => [1, { x }], (x) => new Set([x, 1]), (x) => ({ ...x, depth: 8 })]
  test.each([
    [{ abs: 1 }],
    [{ rel: 0.5, upToSign: true }],
    [{ abs: 0, outliers: { count: 20, abs: 32 } }],
    [{ abs: 1, strictTypes: true }],
    [{ paths: { '**.width': { abs: 1 }, '**.height': { abs: 1 } } }],
  ])('under %j', (options) => {
    for (const [Type, hold] of [Uint8Array, Array].flatMap((Type) => holders.map((hold) => [Type, hold]))) {
      const [received, expected] = [hold(flat(4, 5, Type)), hold(flat(5, 4, Type))]
      expect(compare(received, expected, options)).toMatchObject({ pass: false, suggestion: undefined })
    }
    expect(flat(4, 5)).not.toMatchObjectApprox(flat(5, 4), options)
  })

  test('and the sizes are named, with no tolerance', () => {
    const { message } = compare({ a: flat(100, 101) }, { a: flat(101, 100) })
    expect(message).toContain('at a, received is 100 by 101 pixels, and expected 101 by 100')
    expect(message).not.toContain('Tightest')
  })

  test('but it reaches that of anything else', () => {
    expect({ width: 4, height: 5, data: [1] }).toDeepEqualApprox({ width: 5, height: 4, data: [1] }, { abs: 1 })
    expect(flat(4, 5)).toMatchObjectApprox({ width: 5 }, { abs: 1 })
  })
})

test('what `outliers` forgave is not taken from the misses that a cause leaves', () => {
  const options = { abs: 1, outliers: { count: 2000, abs: 32, per: 'pixel' } }
  const lower = drawing({ down: 1 })
  expect(compare(lower, WHITE, options).message).toMatch(/^Hint: received is expected moved 1 pixel down.\n +Is an/)
  expect(compare([3, lower, 4], [30, WHITE, 40], options).message).toContain('Undoing that leaves 2 misses.')
})

test('the bytes of a large image are judged one by one', () => {
  const level = (at) => ({ width: 300, height: 300, data: Uint8Array.from({ length: 90_000 }, (_, i) => at(i)) })
  const received = level((i) => 100 + (i % 3))
  expect(
    compare(
      received,
      level(() => 100),
      { abs: 1 },
    ).message,
  ).toContain('30,000 of 90,000 pixels')
})

test('the indices into a palette are not called grey', () => {
  const indexed = (index) => ({
    ...image(1, 1, () => [index]),
    palette: [
      [255, 0, 0],
      [0, 0, 255],
    ],
  })
  expect(compare(indexed(0), indexed(1)).message).toContain('x 0, y 0, palette index')
})

test('images in the objects of a library are told what to pass', () => {
  const { width, height, data } = WHITE
  const likeJimp = () => ({ bitmap: { width, height, data }, blur: () => {} })
  const read = PNG.sync.read(PNG.sync.write({ width, height, data }))
  const advice = (...sides) => compare(...sides).hints.map(({ text }) => text.replace(/\s+/g, ' '))
  expect(advice([likeJimp()], [likeJimp()])).toEqual([expect.stringMatching(/^at \[0\], .* Jimp object's `bitmap`/)])
  for (const sides of [
    [read, WHITE],
    [{ width, height, data }, read],
    [new PNG(read), new PNG(read)],
  ])
    expect(advice(...sides)).toEqual([expect.stringContaining('pass { width, height, data } of each')])
})
