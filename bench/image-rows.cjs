// A PNG reference beside jest-image-snapshot, which runs only in Jest and takes only the bytes of a PNG.
const { mkdtempSync, rmSync, writeFileSync } = require('node:fs')
const { tmpdir } = require('node:os')
const { join } = require('node:path')

const [WIDTH, HEIGHT] = [1920, 1080]

/** A gradient under anti-aliased, translucent discs. */
function drawing() {
  const context = require('@napi-rs/canvas').createCanvas(WIDTH, HEIGHT).getContext('2d')
  context.fillStyle = context.createLinearGradient(0, 0, WIDTH, HEIGHT)
  context.fillStyle.addColorStop(0, '#247')
  context.fillStyle.addColorStop(1, '#eca')
  context.fillRect(0, 0, WIDTH, HEIGHT)
  for (let i = 0; i < 200; i++) {
    context.fillStyle = `hsla(${(47 * i) % 360}, 70%, 50%, 0.6)`
    context.beginPath()
    context.arc((613 * i) % WIDTH, (389 * i) % HEIGHT, 10 + (i % 70), 0, 2 * Math.PI)
    context.fill()
  }
  return context
}

function* imageRows(expect) {
  expect.extend({ toMatchImageSnapshot: require('jest-image-snapshot').toMatchImageSnapshot })
  const folder = mkdtempSync(join(tmpdir(), 'expect-approx-images-'))
  const file = join(folder, 'drawing.png')
  const context = drawing()
  writeFileSync(file, context.canvas.toBuffer('image/png'))
  const pixels = context.getImageData(0, 0, WIDTH, HEIGHT)
  const { data } = pixels
  for (let i = 0; i < data.length; i += 7) if (i % 4 < 3) data[i] ^= 1
  context.putImageData(pixels, 0, 0)
  const bytes = context.canvas.toBuffer('image/png')
  const peer = () =>
    expect(bytes).toMatchImageSnapshot({ customSnapshotsDir: folder, customSnapshotIdentifier: 'drawing' })
  try {
    for (const [form, received] of Object.entries({ ImageData: pixels, 'PNG bytes': bytes })) {
      const ours = () => expect(received).toMatchFileApprox(file, { abs: 1 })
      yield [`PNG of 1920 by 1080, one step off, from ${form}`, ours, 'jest-image-snapshot', peer, 0.7]
    }
  } finally {
    rmSync(folder, { recursive: true })
  }
}

module.exports = { imageRows }
