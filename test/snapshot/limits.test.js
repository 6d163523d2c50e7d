import { expect, test } from 'vitest'
import { check, write } from '../support/stored.js'

test('a deep value is stored, and an endless one refused', () => {
  let [deep, wide] = [0.5, 0.5]
  for (let i = 0; i < 100_000; i++) deep = [deep]
  for (let i = 0; i < 60; i++) wide = [wide, wide]
  expect(check(deep, write(deep).text).outcome).toBe('passes')
  expect(write(wide)).toMatchObject({
    outcome: 'throws',
    message: expect.stringContaining('limit of 100,000,000 characters'),
  })
})
