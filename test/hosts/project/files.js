test('a reference file', () => {
  expect({ v: Float64Array.of(RUN.changed ? 8.25 : 8.5 * (1 + RUN.drift)) }).toMatchFileApprox(
    './reference/deep/value.json',
  )
})
