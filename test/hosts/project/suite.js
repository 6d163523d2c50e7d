// The suite that every host runs. A header, put in front of it, provides `test`, `expect` and `lib`.
function failureOf(assertion) {
  try {
    assertion()
  } catch (error) {
    // biome-ignore lint/suspicious/noControlCharactersInRegex: strips the host's colours.
    return error.message.replace(/\u001b\[[\d;]*m/g, '')
  }
  throw new Error(`should have failed: ${assertion}`)
}

test('every matcher passes and, under .not, fails', () => {
  const calls = [
    [0.1 + 0.2, 'toBeWithin', 0.3, { abs: 1e-15 }],
    [Float32Array.of(0.1), 'toBeUlpClose', [0.1], 0],
    [
      { s: new Set([0.1 * 3]), at: new Date(1), e: new Error('e') },
      'toDeepEqualApprox',
      { s: new Set([0.3]), at: new Date(1), e: new Error('e') },
    ],
    [[3, 2, 1], 'toBeMonotonic', 'decreasing'],
    [{ a: 0.1 * 3, b: 1 }, 'toMatchObjectApprox', { a: 0.3 }],
    [[1, 0.1 * 3], 'toContainApprox', 0.3],
    [[0, 1 + 1e-15], 'toBeBetweenApprox', 0, 1],
  ]
  for (const [received, name, ...args] of calls) {
    expect(received)[name](...args)
    expect(failureOf(() => expect(received).not[name](...args))).toContain(`.not.${name}(`)
  }
})

test('a failure has the report', () => {
  const expected = Array.from({ length: 100 }, (_, i) => i + 0.5)
  const message = failureOf(() => expect({ v: expected.map((x) => -x) }).toDeepEqualApprox({ v: expected }))
  for (const phrase of ['100 of 100', 'v[99]', 'times -1', 'Error by index in v', 'Largest error'])
    expect(message).toContain(phrase)
})

test('what cannot be compared fails both ways, and bad options throw', () => {
  class Sealed {
    #value = 1
    get value() {
      return this.#value
    }
  }
  for (const chain of [(value) => expect(value), (value) => expect(value).not]) {
    expect(failureOf(() => chain('1').toBeWithin(1, { abs: 1 }))).toContain('numeric data')
    expect(failureOf(() => chain(new Sealed()).toDeepEqualApprox(new Sealed()))).toContain('adapter')
    expect(failureOf(() => chain(1).toBeWithin(1, { epsilon: 1 }))).toContain('`abs`')
  }
})

test('built-ins of the host realm are read', () => {
  expect([new URL('file:///a'), new URLSearchParams('a=1')]).toDeepEqualApprox([
    new URL('file:///a'),
    new URLSearchParams('a=1'),
  ])
  expect(new URL('file:///a')).not.toDeepEqualApprox(new URL('file:///b'))
})

test('our matchers work inside those of the host', () => {
  expect({ a: 1.05, b: 2 }).toEqual({ a: expect.toBeWithin(1, { abs: 0.1 }), b: expect.not.toBeUlpClose(1) })
  failureOf(() => expect({ a: '1' }).toEqual({ a: expect.toBeUlpClose(1) }))
  failureOf(() => expect({ a: '1' }).toEqual({ a: expect.not.toBeUlpClose(1) }))
})

test('approx works inside those of the host', () => {
  expect({ a: [0.1 * 3] }).toEqual({ a: lib.approx([0.3]) })
  failureOf(() => expect({ a: [0.4] }).toEqual({ a: lib.approx([0.3]) }))
})

test("the host's matchers work inside ours", () => {
  expect({ id: 'k', v: 1.05 }).toDeepEqualApprox({ id: expect.any(String), v: lib.approx(1, { abs: 0.1 }) })
  expect({ id: 1 }).not.toDeepEqualApprox({ id: expect.any(String) })
})

test("the host's matchers get the host's testers", () => {
  const [received, expected] = [{ s: new Set([1]) }, expect.objectContaining({ s: new Set([2]) })]
  try {
    // Jest's own objectContaining takes these Sets for equal. Vitest's does only if it is asked without the testers.
    expect(received).toEqual(expected)
  } catch {
    return expect(received).not.toDeepEqualApprox(expected)
  }
  expect(received).toDeepEqualApprox(expected)
})

test('configure reaches the registered matchers', () => {
  const restore = lib.configure({ abs: 0.1 })
  expect(1.05).toDeepEqualApprox(1)
  restore()
  expect(1.05).not.toDeepEqualApprox(1)
})

test('promises', async () => {
  await expect(Promise.resolve(0.1 + 0.2)).resolves.toBeUlpClose(0.3)
})

test('a function over its domain', () => {
  const options = { over: [-1, 1], abs: 1e-12, samples: 200 }
  expect((x) => Math.sin(2 * x)).toApproximate((x) => 2 * Math.sin(x) * Math.cos(x), options)
  expect({ f: Math.abs }).toEqual({ f: expect.toApproximate((x) => Math.sqrt(x * x), options) })
  expect(failureOf(() => expect(Math.abs).toApproximate((x) => x, options))).toContain('the inputs where x < -5e-13')
})
