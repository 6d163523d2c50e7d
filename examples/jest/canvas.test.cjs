/** @jest-environment jsdom */
require('jest-canvas-mock')
const { tolerant } = require('expect-approx')

function drawGauge(context, share) {
  const angle = Math.PI * (1 + share)
  context.beginPath()
  context.arc(50, 50, 40, Math.PI, angle)
  context.lineTo(50 + 30 * Math.cos(angle), 50 + 30 * Math.sin(angle))
  context.stroke()
}

const newContext = () => document.createElement('canvas').getContext('2d')

test('the gauge draws what it drew before', () => {
  const context = newContext()
  drawGauge(context, 0.3)
  // An ordinary snapshot of the mock's record. setup.cjs has the line that lets its floats drift.
  expect(context.__getDrawCalls()).toMatchSnapshot()
})

test('the needle is within a hundredth of a pixel', () => {
  const context = newContext()
  drawGauge(context, 0.3)
  const needle = context.__getPath().at(-1).props
  expect(tolerant(needle, { abs: 0.01 })).toMatchInlineSnapshot(`
    {
      "x": 32.37,
      "y": 25.73,
    }
  `)
})
