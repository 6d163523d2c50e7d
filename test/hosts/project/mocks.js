// The header also provides `mock`.
test("the host's mocks are read", () => {
  const draw = mock()
  draw(0.1 + 0.2)
  expect(draw).toHaveBeenCalledWithApprox(0.3)
  expect(draw).not.toHaveBeenLastCalledWithApprox(0.4)
})
