import { expect, test } from 'vitest'
import { matchPrinted } from '../../src/text'

const stored = (i) => (i + 1) / 7 + 0.01
const drifted = (i) => stored(i) * (1 + 4e-16)

test('the respelled text pairs by position where too much changed to align', () => {
  const text = (x, unit) => Array.from({ length: 5000 }, (_, i) => `${x(i)} ${unit}`).join('\n')
  expect(matchPrinted(text(drifted, 'px'), text(stored, 'pt')).respelled).toBe(text(stored, 'px'))
})
