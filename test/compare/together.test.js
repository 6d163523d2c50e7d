// Options that meet: signs beside rows, matchers and instances, and the ends of a ring.
import { approx, compare } from 'expect-approx'
import ndarray from 'ndarray'
import { Euler, Vector2, Vector3 } from 'three'
import { describe, expect, test } from 'vitest'
import { differs, matches, messageOf, undecided } from '../support/cases.js'
import { complex } from '../support/mathjs.js'
import { check, write } from '../support/stored.js'
import { Scaled } from './model.js'

const rows = (text) => text.split(';').map((row) => row.trim().split(' ').map(Number))

describe("the rows under upToSign: 'columns'", () => {
  const columns = (paths, more) => ({ upToSign: 'columns', paths, ...more })
  const right = rows('1.5 2.5; 3.5 4.5')
  const oneEach = columns({ '[*]': { outliers: { count: 1, abs: 1 } } })
  matches((x) => x(rows('-2 2.5; -3.5 5')).toDeepEqualApprox(right, oneEach))
  differs((x) => x(rows('-2 3; -3.5 4.5')).toDeepEqualApprox(right, oneEach), '2 outliers, where 1 is allowed')
  // The first column has one outlier under either sign, and only the second row has room for it.
  matches((x) => x(rows('-0.25 3; 0.25 4.5')).toDeepEqualApprox(rows('0.25 2.5; 0.25 4.5'), oneEach))
  differs((x) => x(rows('-1.5 2.5; -3.5 4.5')).toDeepEqualApprox(right, columns({ '[0]': 'exact' })))
  matches((x) => x(rows('1.5 2.5; -3.5 4.5')).toDeepEqualApprox(right, columns({ '[0]': 'exact' })))
  matches((x) => x([null, [-3.5, 4.5]]).toDeepEqualApprox(right, columns({ '[0]': 'ignore' })))
  matches((x) => x(rows('-2 2.5; -3.5 4.5')).toDeepEqualApprox([approx(right[0], { abs: 1 }), right[1]], columns()))
  differs((x) =>
    x([Float64Array.of(-1.5, 2.5)]).toDeepEqualApprox([right[0]], columns({ '[*]': { strictTypes: true } })),
  )
  differs((x) => x(ndarray([-1.5, 2.5], [1, 2])).toDeepEqualApprox([right[0]], columns({}, { strictTypes: true })))
  matches((x) => x([{ x: -1, y: 2 }]).toDeepEqualApprox([new Vector2(1, 2)], columns()))
  undecided((x) => x([[-1.5, 2.5], Promise.resolve()]).toDeepEqualApprox(right, columns()), 'await')

  for (const [option, moved] of [
    ['unordered', '2.5 1.5; 3.5 4.5'],
    ['cyclic', '2.5 1.5; 3.5 4.5'],
    ['upToSign', '-1.5 -2.5; 3.5 4.5'],
  ]) {
    const options = columns({ '[*]': { [option]: true } })
    matches((x) => x(rows('1.5 -2.5; 3.5 -4.5')).toDeepEqualApprox(right, options))
    undecided((x) => x(rows(moved)).toDeepEqualApprox(right, options), `\`${option}\` on a row`)
  }
})

describe('a sign belongs to the quantity', () => {
  const either = { upToSign: true }
  matches((x, e) => x([-4, -5]).toDeepEqualApprox([e.closeTo(4), 5], either))
  differs((x, e) => x([4, -5]).toDeepEqualApprox([e.closeTo(4), 5], either))
  differs((x, e) => x([4, -5, -6]).toDeepEqualApprox([e.closeTo(4), 5, 6], either), 'asked about the negated value')
  matches((x, e) => x([{ v: [-4, 0], s: 'a' }, -5]).toDeepEqualApprox([e.objectContaining({ v: [4, 0] }), 5], either))
  differs((x, e) => x([{ v: [4] }, -5]).toDeepEqualApprox([e.objectContaining({ v: [4] }), 5], either))
  matches((x, e) => x([new Date(), 'a', -5]).toDeepEqualApprox([e.any(Date), e.any(String), 5], either))
  differs((x, e) => x([Uint8Array.of(4), -5]).toDeepEqualApprox([e.any(Uint8Array), 5], either))
  differs((x, e) => x(rows('4; -5')).toDeepEqualApprox([[e.closeTo(4)], [5]], { upToSign: 'columns' }))

  class Signed {
    constructor(sign, size) {
      Object.assign(this, { sign, size })
    }
    toNumber() {
      return this.sign * this.size
    }
  }
  matches((x) => x(new Scaled(-2.5, 2)).toDeepEqualApprox(new Scaled(2.5, 2), either))
  differs((x) => x(new Scaled(-2.5, -2)).toDeepEqualApprox(new Scaled(2.5, 2), either))
  differs((x) => x(new Scaled(-2.5, -2)).toMatchObjectApprox({ digits: 2.5, exponent: 2 }, either))
  matches((x) => x([new Signed(-1, 2.5), -1]).toDeepEqualApprox([new Signed(1, 2.5), 1], either))
  differs((x) => x([new Signed(-1, -2.5), -1]).toDeepEqualApprox([new Signed(1, 2.5), 1], either))
  differs((x) => x(new Scaled(2.5, 3)).toDeepEqualApprox(new Scaled(2.5, 2), { outliers: { count: 2, abs: 1 } }))
})

describe('the ends of a ring', () => {
  const ring = (more) => ({ cyclic: true, ...more })
  differs((x) => x([4, 5, 99]).toDeepEqualApprox([4, 5, 6], ring({ paths: { '[0]': 'ignore' } })))
  matches((x) => x([5, 6, 99]).toDeepEqualApprox([4, 5, 6], ring({ paths: { '[0]': 'ignore' } })))
  differs((x) => x([3.25, 9, 3.25]).toDeepEqualApprox([4, 9, 4.75], ring({ abs: 1 })))
  differs((x) => x([9, 3.25, 9]).toDeepEqualApprox([4, 9, 4.75], ring({ abs: 1 })))
  matches((x, e) => x([5, 6, 4, 5]).toDeepEqualApprox([e.closeTo(4), 5, 6, approx(4)], ring()))
  matches((x) => x([5.5, 7, 3, 5.5]).toDeepEqualApprox([3, 5, 7, 3], ring({ outliers: { count: 1, abs: 0.5 } })))

  test('a wrong corner that the closing item repeats is reported once', () => {
    expect(compare([5, 7, 3.5, 5], [3, 5, 7, 3], ring()).mismatches.map(({ path }) => path)).toEqual(['[2]'])
  })

  test('a failure among many outliers is reported at the shift that was meant', () => {
    const expected = Array.from({ length: 200 }, (_, i) => Math.sin(i * i))
    const received = expected.map((_, i) => expected[(i + 70) % 200] + (i % 10 ? 0 : 0.5))
    const allowing = (count) => compare(received, expected, ring({ outliers: { count, abs: 3 } })).failed
    expect([allowing(19), allowing(20)]).toEqual([20, 0])
  })
})

describe('the peak leaves out a part by any of its names', () => {
  const vector = (x, y) => new Vector2(x, y)
  test.each([
    ['[*].re', complex, complex],
    ['[*].re', (re, im) => ({ re, im }), complex],
    ['[*].x', vector, (x, y) => [x, y]],
    ['[*][0]', vector, (x, y) => ({ x, y })],
    ['[*].at.x', (x, y) => ({ at: vector(x, y) }), (x, y) => ({ at: Float64Array.of(x, y) })],
  ])('%s, row %#', (pattern, received, expected) => {
    for (const own of ['ignore', 'exact', { abs: 1 }]) {
      const options = { rel: 1e-3, relativeTo: 'peak', paths: { [pattern]: own } }
      const passes = (y) =>
        compare([received(1e9, y), received(0, 100)], [expected(1e9, 1), expected(0, 100)], options).pass
      expect([1.05, 1.5].map(passes)).toEqual([true, false])
    }
  })
})

describe('vectors', () => {
  const vector = new Vector3(1, 2, 3)
  matches((x) => x(new Vector3(2, 3, 1)).toDeepEqualApprox(vector, { cyclic: true }))
  differs((x) => x(new Vector3(3, 2, 1)).toDeepEqualApprox(vector, { cyclic: true }))
  matches((x) => x(vector).toDeepEqualApprox({ x: 1, y: 2, z: 3 }, { unordered: true }))
  matches((x) => x([{ x: 1, y: 2, z: 3 }]).toDeepEqualApprox([vector], { flat: true }))
  const exactX = { abs: 0.1, paths: { '**.x': 'exact' } }
  differs((x) => x(new Euler(1.05, 2, 3)).toDeepEqualApprox(new Euler(1, 2, 3), exactX))
  matches((x) => x(new Euler(1, 2.05, 3)).toDeepEqualApprox([1, 2, 3, 'XYZ'], exactX))

  test.each([
    [{ flat: true }, 1],
    [{ paths: { '[*]': { unordered: true } } }, 1],
    [{ upToSign: 'columns' }, -1],
  ])('in a snapshot under %j', (options, sign) => {
    const of = (x) => [new Vector3(x, 2, 3), new Vector3(4 * x, 5, 6)]
    const entry = write(of(1), options).text
    expect([sign, 2].map((x) => check(of(x), entry, options).outcome)).toEqual(['passes', 'fails'])
  })
})

test('whole numbers that must be equal differ by their whole turn', () => {
  const options = { period: 360, abs: 2, wholeNumbers: 'exact' }
  expect(messageOf(() => expect([360]).toDeepEqualApprox([0], options))).toMatch(/360 +0 +360 +0/)
})
