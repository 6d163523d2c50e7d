test('without snapshot state, the snapshot matcher and tolerant() throw', () => {
  expect(() => expect(1).toMatchSnapshotApprox()).toThrow('snapshot state')
  expect(() => lib.tolerant(1)).toThrow('tolerant() needs Jest or Vitest')
})
