import { createCanvas } from '@napi-rs/canvas'
import { expect, test } from 'vitest'

/** No text: fonts differ from one machine to the next. */
function gauge(share) {
  const context = createCanvas(128, 80).getContext('2d')
  const arc = (colour, end) => {
    context.strokeStyle = colour
    context.beginPath()
    context.arc(64, 68, 50, Math.PI, Math.PI * (1 + end))
    context.stroke()
  }
  context.fillStyle = 'white'
  context.fillRect(0, 0, 128, 80)
  context.lineWidth = 14
  arc('#ddd', 1)
  arc('#27c', share)
  return context.getImageData(0, 0, 128, 80)
}

test('the gauge looks as it did', () => {
  expect(gauge(0.3)).toMatchFileApprox('reference/gauge.png', {
    abs: 1, // Each sample may be one step off,
    outliers: { count: 20, abs: 32, per: 'pixel' }, // and a few anti-aliased pixels more.
  })
})
