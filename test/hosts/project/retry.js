// The header also provides `retried`.
let attempts = 0
lib.configure({ tolerantSnapshots: true })

retried('second time lucky', () => {
  expect([0.5]).toMatchSnapshotApprox()
  expect((1 + RUN.drift) / 3).toMatchSnapshot()
  expect([1.5]).toMatchSnapshotApprox()
  expect(++attempts).toBe(2)
})
