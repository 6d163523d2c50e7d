// The header also provides `failing`, `failingConcurrently`, and RUN: { drift, changed }.
const noisy = (x) => x * (1 + RUN.drift)

let greedy = false
expect.addSnapshotSerializer({ test: () => greedy, serialize: (value) => JSON.stringify(value) })

test('a serializer that takes everything', () => {
  greedy = true
  try {
    expect({ v: RUN.changed ? 2.5 : noisy(1.5) }).toMatchSnapshotApprox()
  } finally {
    greedy = false
  }
})

test('after an unstorable value', () => {
  expect(() => expect({ f() {} }).toMatchSnapshotApprox()).toThrow('Snapshot "after an unstorable value 1"')
  expect(noisy(3.5)).toMatchSnapshotApprox()
})

test('edited', () => {
  expect([[noisy(4.5)], [5.5]]).toMatchSnapshotApprox()
})

describe('a known bug', () => {
  failing('in a snapshot', () => expect(6.5).toMatchSnapshotApprox())
  failing('in a file', () => expect(6.5).toMatchFileApprox('wrong.json'))
  failingConcurrently('beside other tests', async (own) => {
    await new Promise((resolve) => setTimeout(resolve, 5))
    own(6.5).toMatchSnapshotApprox()
  })
  concurrently('is not caught by its neighbour', async (own) => own(noisy(7.5)).toMatchSnapshotApprox())
})
