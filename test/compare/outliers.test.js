// `outliers` beside whole numbers, and counted in pixels.
import { approx, compare } from 'expect-approx'
import { describe, expect, test } from 'vitest'
import { differs, matches, throws, undecided } from '../support/cases.js'

describe('whole numbers', () => {
  const one = { abs: 0.1, outliers: { count: 1, abs: 5 } }
  const exact = { ...one, wholeNumbers: 'exact' }
  const long = (last) => Float64Array.from({ length: 100 }, (_, i) => (i === 99 ? last : i))
  matches((x) => x([8]).toDeepEqualApprox([7], one))
  matches((x) => x([8]).toDeepEqualApprox([7], { outliers: one.outliers }))
  matches((x) => x([8.5]).toDeepEqualApprox([7], exact))
  differs((x) => x([8]).toDeepEqualApprox([7], exact))
  differs((x) => x([8n]).toDeepEqualApprox([7n], exact))
  differs((x) => x(long(8)).toDeepEqualApprox(long(7), exact))
  differs((x) => x({ id: 8 }).toDeepEqualApprox({ id: 7 }, { ...one, paths: { id: { wholeNumbers: 'exact' } } }))
  differs((x) => x({ id: 7.5 }).toDeepEqualApprox({ id: 7 }, { ...one, paths: { id: 'exact' } }))
})

describe("per: 'pixel'", () => {
  /** A black image, with 9 at these indices of its data. */
  const image = (wrong = [], [width, height, channels] = [5, 4, 4], List = Uint8Array) => ({
    width,
    height,
    data: List.from({ length: width * height * channels }, (_, i) => (wrong.includes(i) ? 9 : 0)),
  })
  const pixels = (limit, more) => ({ abs: 0, outliers: { ...limit, abs: 9, per: 'pixel' }, ...more })
  const one = pixels({ count: 1 })

  matches((x) => x(image([4, 5, 7])).toDeepEqualApprox(image(), one))
  differs((x) => x(image([3, 4, 5])).toDeepEqualApprox(image(), one), 'where 1 is allowed')
  matches((x) => x(image([3, 5], [2, 1, 3], Array)).toBeWithin(image([], [2, 1, 3]), one))
  differs((x) => x(image([2, 3], [2, 1, 3], Array)).toBeWithin(image([], [2, 1, 3]), one))
  matches((x) => x(image([0, 1, 3], [5, 4, 3])).toDeepEqualApprox(image([], [5, 4, 3]), pixels({ share: 0.1 })))
  differs((x) => x(image([0, 3, 6], [5, 4, 3])).toDeepEqualApprox(image([], [5, 4, 3]), pixels({ share: 0.149 })))
  differs((x) => x(image([0])).toDeepEqualApprox(image(), { outliers: { count: 1, abs: 8, per: 'pixel' } }))

  // Over several images, and nothing but images.
  differs((x) => x([image([0]), image([1])]).toDeepEqualApprox([image(), image()], one))
  matches((x) => x([image([0, 1]), image([1])]).toDeepEqualApprox([image(), image()], { paths: { '[*]': one } }))
  differs((x) => x({ a: image(), t: 1.5 }).toDeepEqualApprox({ a: image(), t: 1 }, one), 't')
  differs((x) => x(image([], [4, 5, 4])).toDeepEqualApprox(image(), { ...one, abs: 1 }), 'width')
  matches((x) => x({ a: image([0, 1]), t: 1 }).toMatchObjectApprox({ a: approx(image(), one) }))
  matches((x) => x(image([0, 4, 5])).toDeepEqualApprox(image(), { ...one, paths: { 'data[0]': 'ignore' } }))
  matches((x) => x([1, image([0, 1])]).toDeepEqualApprox([image(), 1], { ...one, cyclic: true }))

  throws((x) => x([1]).toDeepEqualApprox([1], one), 'nothing in the value is an image')
  throws((x) => x(image()).toDeepEqualApprox(image(), { paths: { data: one } }), 'nothing at data')
  throws((x) => x(image()).toDeepEqualApprox(image(), { ...one, paths: { data: { cyclic: true } } }), '`cyclic`')
  throws((x) => x(image()).toDeepEqualApprox(image(), { outliers: { count: 1, abs: 1, per: 'row' } }), 'outliers.per')
  undecided((x) => x(Promise.resolve()).toDeepEqualApprox(image(), one), 'await')

  test('a report still counts numbers', () => {
    expect(compare(image([0, 1, 2, 8]), image(), one).failed).toBe(4)
  })
})
