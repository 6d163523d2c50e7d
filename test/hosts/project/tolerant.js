// Tolerance for single calls. It follows chart.js, and RUN.changed breaks five tests.
const { tolerant } = lib

test('inline', () => {
  expect(tolerant(dom(h(Chart)))).toMatchInlineSnapshot()
})

test('with bounds', () => {
  expect(tolerant([RUN.drift ? 1.26 : 1.25], { abs: 0.02 })).toMatchInlineSnapshot()
})

test('with the other forms', async () => {
  expect(tolerant({ id: Math.random(), third })).toMatchInlineSnapshot({ id: expect.any(Number) })
  expect(tolerant(third)).toMatchSnapshot('hint')
  expect(tolerant(overflow)).toThrowErrorMatchingInlineSnapshot()
  await expect(tolerant(Promise.resolve(third))).resolves.toMatchInlineSnapshot()
  await expect(Promise.resolve(tolerant(third))).resolves.toMatchSnapshot()
  await expect(tolerant(Promise.resolve().then(overflow))).rejects.toThrowErrorMatchingSnapshot()
  const assertion = expect(tolerant(`${third}\n`))
  await ('toMatchFileSnapshot' in assertion ? assertion.toMatchFileSnapshot('a.txt') : assertion.toMatchSnapshot())
})

test('the next call is exact again', () => {
  expect(tolerant(third)).toMatchSnapshot()
  expect(RUN.changed ? third : 100 / 3).toMatchInlineSnapshot()
})

function configured(tolerantSnapshots, body) {
  const restore = lib.configure({ tolerantSnapshots })
  try {
    body()
  } finally {
    restore()
  }
}

test('the setting takes bounds, and false turns it off', () => {
  configured({ abs: 0.02 }, () => {
    expect(RUN.drift ? 1.26 : 1.25).toMatchSnapshot()
    expect(tolerant(RUN.drift ? 1.26 : 1.25)).toMatchSnapshot()
    configured(false, () => expect(RUN.changed ? third : 100 / 3).toMatchSnapshot())
  })
})

test('the setting does not loosen our own matcher', () => {
  configured({ abs: 1 }, () => expect(h('a', { x: RUN.changed ? 33.34 : third })).toMatchSnapshotApprox())
})

test('a host that we do not know is refused', () => {
  const state = expect.getState().snapshotState
  const mode = state._updateSnapshot
  state._updateSnapshot = undefined
  try {
    configured(true, () => expect(() => expect(1).toMatchSnapshot()).toThrow('this release does not know'))
  } finally {
    state._updateSnapshot = mode
  }
})

test('any other use is refused', () => {
  for (const misuse of [
    () => expect(tolerant(1)).toEqual(1),
    () => expect(tolerant(1)).not.toBe(2),
    () => expect(tolerant(undefined)).toBeDefined(),
    () => expect(tolerant(1)).not.toDeepEqualApprox(2),
    () => expect(tolerant(1)).toMatchSnapshotApprox(),
    () => expect([1]).not.toEqual([tolerant(1)]),
    () => expect({ inside: tolerant(1) }).toMatchSnapshot(),
  ])
    expect(misuse).toThrow('tolerant() works only')
})

describe('markup in toMatchSnapshotApprox', () => {
  const name = RUN.drift ? 'toMatchSnapshotApprox' : 'toMatchSnapshot'

  test("reads the host's entries", () => {
    for (const markup of [dom(steady), renderer(steady), renderer(steady).toJSON(), h('rect', { x: third })])
      expect(markup)[name]()
  })

  test('writes its own', () => {
    expect(dom(h(Chart))).toMatchSnapshotApprox()
  })
})
