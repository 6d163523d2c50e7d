// The header also provides `describe`, `concurrently`, and RUN: { drift, changed, dropped }.
const noisy = (x) => x * (1 + RUN.drift)
const pause = (ms) => new Promise((resolve) => setTimeout(resolve, ms))

expect.addSnapshotSerializer({ test: (value) => typeof value === 'string', print: (value) => `serialized ${value}` })

describe('outer', () => {
  describe('inner', () => {
    test('mixed', () => {
      expect('plain').toMatchSnapshot()
      expect({ m: [[noisy(0.1)], [noisy(0.2)]], text: '`${x}` \\ \r\n' }).toMatchSnapshotApprox()
      expect(noisy(0.3)).toMatchSnapshotApprox({ hint: 'hinted' })
      expect('plain again').toMatchSnapshot()
    })
  })
})

test.each([1.5, 2.5])('each %d', (x) => {
  expect(Float64Array.of(noisy(x))).toMatchSnapshotApprox()
})

test('a line\nbreak', () => {
  expect(noisy(0.4)).toMatchSnapshotApprox()
})

test('resolves', async () => {
  await expect(Promise.resolve([noisy(0.5)])).resolves.toMatchSnapshotApprox()
})

test('changes', () => {
  expect([7.5, RUN.changed ? 8.25 : noisy(8.5)]).toMatchSnapshotApprox()
})

if (!RUN.dropped) {
  test('dropped', () => {
    expect(noisy(0.6)).toMatchSnapshotApprox()
  })
}

describe('concurrent', () => {
  for (const ms of [40, 5]) {
    concurrently(`after ${ms}`, async (own) => {
      await pause(ms)
      own(noisy(ms + 0.5)).toMatchSnapshotApprox()
    })
  }
})
