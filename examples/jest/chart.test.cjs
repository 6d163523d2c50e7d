/** @jest-environment jsdom */
const { act, createElement: h } = require('react')
const { createRoot } = require('react-dom/client')
const { Pie, PieChart } = require('recharts')

globalThis.IS_REACT_ACT_ENVIRONMENT = true

function Shares({ values }) {
  const data = values.map((value) => ({ value }))
  const pie = h(Pie, { id: 'shares', data, dataKey: 'value', label: true, isAnimationActive: false })
  return h(PieChart, { width: 300, height: 300 }, pie)
}

test('the pie chart has not changed', async () => {
  const container = document.createElement('div')
  await act(async () => createRoot(container).render(h(Shares, { values: [1, 2, 4] })))
  // An ordinary snapshot. setup.cjs has the line that lets its floats drift.
  expect(container.querySelector('svg')).toMatchSnapshot()
})
