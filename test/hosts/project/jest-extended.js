test('toBeWithin with options is ours', () => {
  expect(1.05).toBeWithin(1, { abs: 0.1 })
  expect(() => expect(1.05).not.toBeWithin(1, { abs: 0.1 })).toThrow('should not')
})

test('with two numbers it is still a range', () => {
  expect(2).toBeWithin(1, 3)
  expect(3).not.toBeWithin(1, 3)
  expect([2]).toEqual([expect.toBeWithin(1, 3)])
  expect(() => expect(5).toBeWithin(1, 3)).toThrow('range from 1')
  expect([]).toBeArray()
})
