declare const jest: { retryTimes(times: number): void } | undefined

let tries = 0

// Vitest's configuration asks for the same.
if (typeof jest !== 'undefined') jest.retryTimes(2)

test('passes at the third try', () => {
  for (const x of [1.5, 2.5]) expect(x).toBeCloseTo(x) // toBeCloseTo 2 loose
  expect(++tries).toBe(3)
})

export {}
