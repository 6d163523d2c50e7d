import { nextDown, nextUp, ulp, ulpDistance } from 'expect-approx'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { decodeFloat16, FORMATS, stepsBetween } from '../../src/float'
import { abs, finite, infinityBits, LAYOUTS, rank, units, unitsOfBits } from '../support/reference.js'

const { MAX_VALUE, MIN_VALUE } = Number
const format = fc.constantFrom(...Object.keys(LAYOUTS))
const fits = (x, name) => abs(rank(x, name)) < infinityBits(name)

test('ulpDistance counts the bit patterns between the nearest floats', () => {
  fc.assert(
    fc.property(finite, finite, format, (a, b, name) => {
      if (fits(a, name) && fits(b, name)) expect(ulpDistance(a, b, name)).toBe(abs(rank(a, name) - rank(b, name)))
      else expect(() => ulpDistance(a, b, name)).toThrow(`too large for ${name}`)
    }),
  )
})

test('stepsBetween counts the same without bigints', () => {
  fc.assert(
    fc.property(finite, finite, fc.constantFrom('float32', 'float16', 'bfloat16'), (a, b, name) => {
      const steps = fits(a, name) && fits(b, name) ? Number(abs(rank(a, name) - rank(b, name))) : Infinity
      expect(stepsBetween(a, b, FORMATS[name])).toBe(steps)
    }),
  )
})

test('nextUp, nextDown and ulp agree with the neighbouring bit patterns', () => {
  fc.assert(
    fc.property(finite, format, (x, name) => {
      const at = rank(x, name)
      fc.pre(abs(at) + 1n < infinityBits(name))
      const valueAt = (index) => unitsOfBits(abs(index), name) * (index < 0n ? -1n : 1n)
      expect(units(nextUp(x, name))).toBe(valueAt(at + 1n))
      expect(units(nextDown(x, name))).toBe(valueAt(at - 1n))
      expect(units(ulp(x, name))).toBe(valueAt(abs(at) + 1n) - valueAt(abs(at)))
    }),
  )
})

test('the ends of the range', () => {
  expect([nextUp(MAX_VALUE), nextUp(Infinity), nextUp(-Infinity), nextUp(NaN)]).toEqual([
    Infinity,
    Infinity,
    -MAX_VALUE,
    NaN,
  ])
  expect([nextUp(-0), nextUp(-MIN_VALUE), nextDown(MIN_VALUE), nextUp(65504, 'float16')]).toEqual([
    MIN_VALUE,
    -0,
    0,
    Infinity,
  ])
  expect([ulp(-Infinity), ulp(NaN), ulp(0, 'float16'), ulp(1, 'bfloat16')]).toEqual([Infinity, NaN, 2 ** -24, 2 ** -7])
  expect([ulpDistance(0, -0), ulpDistance(MAX_VALUE, Infinity)]).toEqual([0n, 1n])
  expect(ulpDistance(65519, 65472, 'float16')).toBe(1n)
})

test('rounds to float16 once, not through float32', () => {
  expect(ulpDistance(1 + 2 ** -11 + 2 ** -30, 1, 'float16')).toBe(1n)
  expect(ulpDistance(1 + 2 ** -11, 1, 'float16')).toBe(0n)
})

test('float16 bits are widened to the numbers that they encode', () => {
  const values = decodeFloat16(Uint16Array.from({ length: 0x10000 }, (_, bits) => bits))
  for (let bits = 0; bits < 0x7c00; bits += 31) {
    expect([units(values[bits]), values[bits + 0x8000]]).toEqual([unitsOfBits(BigInt(bits), 'float16'), -values[bits]])
  }
  expect([values[0x7bff], values[0x7c00], values[0xfc00], values[0x7c01]]).toEqual([65504, Infinity, -Infinity, NaN])
})

test('refuses what is no number or no format', () => {
  expect(() => ulpDistance(NaN, 1)).toThrow(RangeError)
  expect(() => ulp('1')).toThrow('ulp takes numbers, but got "1"')
  expect(() => nextUp(1, 'half')).toThrow('"float16"')
})
