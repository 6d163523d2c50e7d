// `float32`: received is expected rounded to float32.
import type { Detector } from '../hint'

export const float32: Detector = (numbers) => {
  const isRounded = (received: number, expected: number, index: number): boolean =>
    (received === Math.fround(expected) && received !== expected) ||
    (Math.abs(received - Math.fround(expected)) <= Math.abs(received - expected) / 100 &&
      numbers.fits(index, received, Math.fround(expected)))
  if (!numbers.everyMiss(isRounded)) return undefined
  const { defaulted } = numbers.ruleAt(numbers.misses[0].index)
  const options = defaulted ? ({ format: 'float32' } as const) : ({ ulps: 0, format: 'float32' } as const)
  return {
    kind: 'float32',
    text: 'received is expected rounded to float32.',
    offers: [{ condition: 'If that precision is meant', options }],
  }
}
