// Components for the suites that follow this file. The header also provides React, Client and TestRenderer.
// biome-ignore-all lint/correctness/noUnusedVariables: those suites use them.
globalThis.IS_REACT_ACT_ENVIRONMENT = true
// The test renderer needs this in a browser.
globalThis.global ??= globalThis
const h = React.createElement
const noisy = (x) => x * (1 + RUN.drift)
const third = noisy(100 / 3)

function Chart({ label = RUN.changed ? 'Profit' : 'Sales' }) {
  const bars = [1, 2, 4].map((n) => h('rect', { key: n, height: third * n, x: noisy(n / 7), 'data-id': n }))
  const d = `M${RUN.drift ? 0 : 100 * Math.cos(Math.PI / 2)},100L${third},${noisy(200 / 7)}Z`
  return h('svg', { viewBox: '0 0 300 150' }, h('title', null, label), bars, h('path', { d }))
}

function dom(element) {
  const container = document.createElement('div')
  React.act(() => Client.createRoot(container).render(element))
  return container
}

function renderer(element) {
  let made
  React.act(() => {
    made = TestRenderer.create(element)
  })
  return made
}

const steady = h(Chart, { label: 'Costs' })

function overflow() {
  throw new RangeError(`${third} is too high`)
}
