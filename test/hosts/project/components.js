// An existing suite: it follows chart.js, and uses nothing of ours. Every test drifts, and RUN.changed breaks seven.
const pause = (ms) => new Promise((resolve) => setTimeout(resolve, ms))

expect.addSnapshotSerializer({
  test: (value) => typeof value?.degrees === 'number',
  serialize: ({ degrees }) => `Angle(${degrees})`,
})
let greedy = false
expect.addSnapshotSerializer({ test: () => greedy, serialize: (value) => JSON.stringify(value) })

describe('Chart', () => {
  test('in the DOM', () => {
    expect(dom(h(Chart))).toMatchSnapshot()
  })

  test('in the test renderer', () => {
    expect(renderer(h(Chart)).toJSON()).toMatchSnapshot('with a hint')
  })

  test('inline', () => {
    expect(dom(h(Chart)).firstChild).toMatchInlineSnapshot()
  })

  test('as a string', () => {
    expect(dom(steady).innerHTML).toMatchSnapshot()
  })
})

test('serializers', () => {
  expect({ turn: { degrees: third } }).toMatchSnapshot()
  greedy = true
  try {
    expect({ third }).toMatchSnapshot()
  } finally {
    greedy = false
  }
})

test('property matchers', () => {
  expect({ id: Math.random(), third }).toMatchSnapshot({ id: expect.any(Number) })
  expect({ id: Math.random(), third }).toMatchInlineSnapshot({ id: expect.any(Number) })
})

test('errors', async () => {
  expect(overflow).toThrowErrorMatchingSnapshot()
  expect(overflow).toThrowErrorMatchingInlineSnapshot()
  await expect(Promise.resolve().then(overflow)).rejects.toThrowErrorMatchingSnapshot()
})

test('one inline snapshot in a loop', () => {
  for (const x of [third, 100 / 3]) expect(x).toMatchInlineSnapshot('33.333333333333336')
})

test('a float32 step, under a name with a line\nbreak', () => {
  expect(Float32Array.of(RUN.drift ? 0.1 + 2 ** -27 : 0.1)).toMatchSnapshot()
})

test('a file of its own, in Vitest', async () => {
  const assertion = expect(dom(steady).innerHTML)
  await ('toMatchFileSnapshot' in assertion ? assertion.toMatchFileSnapshot('chart.svg') : assertion.toMatchSnapshot())
})

for (const [name, before, after] of [
  ['a price', '$1.10', '$1.1'],
  ['a postcode', '02134', '2134'],
  ['a timestamp', 1700000000000, 1700000000001],
  ['a rounded number', 0.123456789012, 0.123456789013],
]) {
  test(name, () => {
    expect({ third, value: RUN.changed ? after : before }).toMatchSnapshot()
  })
}

for (const ms of [30, 5]) {
  concurrently(`after ${ms} ms`, async (own) => {
    await pause(ms)
    own(third * ms * 1.1).toMatchSnapshot()
  })
}
