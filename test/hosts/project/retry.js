// The header also provides `retried`.
let attempts = 0

retried('second time lucky', () => {
  expect([0.5]).toMatchSnapshotApprox()
  expect([1.5]).toMatchSnapshotApprox()
  expect(++attempts).toBe(2)
})
