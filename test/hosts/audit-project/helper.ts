export function expectNear(received: number, expected: number): void {
  expect(received).toBeWithin(expected, { abs: 0.01 })
}

/** Declares a test that has no frame in the file that runs it. */
export function sharedTest(): void {
  test('shared', () => {
    expect(2.5).toBeCloseTo(2.5, 3) // toBeCloseTo 2 loose
  })
}
