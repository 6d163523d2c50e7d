import { Color } from 'three'
import { expect, test } from 'vitest'

const channel = (name) => ({ name, min: 0, max: 1 })
const over = [channel('r'), channel('g'), channel('b')]

test('a colour survives the way through HSL', () => {
  const roundTrip = (r, g, b) => {
    const { h, s, l } = new Color(r, g, b).getHSL({})
    return new Color().setHSL(h, s, l).toArray()
  }
  expect(roundTrip).toApproximate((r, g, b) => [r, g, b], { over, abs: 1e-14 })
})

test('the way through sRGB costs five digits, because three.js rounds 1 / 2.4 to 0.41666', () => {
  const roundTrip = (r, g, b) => new Color(r, g, b).convertLinearToSRGB().convertSRGBToLinear().toArray()
  expect(roundTrip).toApproximate((r, g, b) => [r, g, b], { over, abs: 1e-5 })
  expect(roundTrip).not.toApproximate((r, g, b) => [r, g, b], { over, abs: 1e-6 })
})
