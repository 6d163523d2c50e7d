test('without snapshot state, the snapshot matcher throws', () => {
  expect(() => expect(1).toMatchSnapshotApprox()).toThrow('snapshot state')
})
