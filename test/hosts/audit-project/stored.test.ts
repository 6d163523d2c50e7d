import { matchers } from 'expect-approx'
import { sharedTest } from './helper'

type Table = number[]

const small: Table = [1e-3, 2e-3]

// Registered once more, and in Jest from another copy of the package.
expect.extend(matchers)

test('stored', () => {
  expect(small).toMatchSnapshotApprox({ abs: 0.01 }) // toMatchSnapshotApprox 1 blind loose
  expect([1, 1e-20, 1e-30]).toMatchSnapshotApprox() // toMatchSnapshotApprox 1
  expect([1.09, 2]).toMatchFileApprox('reference.json', { abs: 0.1 }) // toMatchFileApprox 1 tight
  expect(small).toMatchInlineSnapshot(`
    [
      0.001,
      0.002,
    ]
  `)
})

sharedTest()
