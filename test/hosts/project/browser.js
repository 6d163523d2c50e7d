// The browser's own objects, whose state is all behind getters.
function element(html) {
  const holder = document.createElement('div')
  holder.innerHTML = html
  // As d3 and React do.
  return Object.assign(holder.firstChild, { __data__: 1 })
}

function sound(sample) {
  const buffer = new AudioBuffer({ length: 2, sampleRate: 8000 })
  buffer.getChannelData(0)[1] = sample
  return buffer
}

// Each makes a value from one number.
test.each([
  ['an attribute', (x) => element(`<svg><path d="M0,0L${x},1"></path></svg>`)],
  ['text', (x) => element(`<p>${x}</p>`)],
  ['DOMRect', (x) => new DOMRect(0, 0, x, 1)],
  ['DOMRectReadOnly', (x) => new DOMRectReadOnly(0, 0, x, 1)],
  ['DOMPoint', (x) => new DOMPoint(0, x)],
  ['DOMMatrix', (x) => new DOMMatrix([1, 0, 0, 1, x, 0])],
  ['DOMQuad', (x) => new DOMQuad({ x }, { y: 1 })],
  ['ImageData', (x) => new ImageData(Uint8ClampedArray.of(0, x * 100, 0, 255), 1)],
  ['AudioBuffer', sound],
])('%s is compared by its numbers', (_, make) => {
  expect(make(1 / 3)).toDeepEqualApprox(make((1 + 1e-15) / 3))
  expect(make(1 / 3)).not.toDeepEqualApprox(make(2 / 3))
})

test.skipIf(!globalThis.Temporal)('Temporal values are compared by their text', () => {
  expect(Temporal.PlainDate.from('2020-01-01')).toDeepEqualApprox(Temporal.PlainDate.from('2020-01-01'))
  expect(Temporal.PlainDate.from('2020-01-01')).not.toDeepEqualApprox(Temporal.PlainDate.from('2020-01-02'))
})

test.each([
  ['an event', (x) => new MouseEvent('click', { clientX: x })],
  ['a Blob', (x) => new Blob([String(x)])],
  ['a style', (x) => element(`<p style="width: ${x}px"></p>`).style],
  ['a Path2D', (x) => new Path2D(`M0,0L${x},1`)],
])('%s never passes for another', (_, make) => {
  expect(() => expect(make(1)).toDeepEqualApprox(make(2))).toThrow()
})

test('they can be stored', () => {
  const values = [new DOMRect(0, 0, 0.5, 1), new DOMMatrix(), new DOMQuad(), sound(0.5), new ImageData(1, 1)]
  expect(values).toMatchSnapshotApprox()
})
