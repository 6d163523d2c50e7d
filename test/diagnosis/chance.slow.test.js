// A rate of 1 in 100 takes many failures to measure.
import { compare } from 'expect-approx'
import { expect, test } from 'vitest'
import { dataFrom, LISTS, POINTS, table } from './data.js'

test.each([
  ['a list', (d, n) => d.values(n), (values, spoil) => LISTS.array(values.map(spoil))],
  ['records', (d, n) => d.points(n), (rows, spoil) => POINTS.records(rows.map((row) => row.map(spoil)))],
  ['a matrix', (d, n) => table(8, n, d.bell), (rows, spoil) => rows.map((row) => row.map(spoil))],
])('misses at random places in %s get a pattern at most once in 100', (_, make, wrap) => {
  const d = dataFrom(5)
  let [failures, patterns] = [0, 0]
  for (let round = 0; round < 252; round++) {
    const right = make(d, [4, 6, 9, 12, 16, 25, 40][round % 7])
    const share = [0.05, 0.15, 0.4, 0.8][round % 4]
    const spoil = (x) => (d.random() < share ? x + d.between(1, 2) : x)
    const { pass, hints } = compare(
      wrap(right, spoil),
      wrap(right, (x) => x),
    )
    failures += Number(!pass)
    patterns += Number(hints.length > 0)
  }
  expect(patterns / failures).toBeLessThanOrEqual(0.01)
})
