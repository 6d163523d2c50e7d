import { compare } from 'expect-approx'
import { identity } from 'mathjs'
import { expect, test } from 'vitest'

test('sparse matrices of billions of numbers are compared by what they store', () => {
  const large = () => identity(50_000, 'sparse')
  expect(compare(large().set([7, 9], 1e-20), large())).toMatchObject({ pass: true, compared: 2.5e9 })
  expect(compare(large(), large().set([7, 9], 1))).toMatchObject({ failed: 1, worst: { path: '[7][9]' } })
})
