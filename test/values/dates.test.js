import { ModernFakeTimers } from '@jest/fake-timers'
import { compare } from 'expect-approx'
import { expect, onTestFinished, test, vi } from 'vitest'
import { check, write } from '../support/stored.js'

const NOW = 1_790_000_000_000
const real = new Date(NOW)

function jestClock() {
  const timers = new ModernFakeTimers({ global: globalThis, config: {} })
  timers.useFakeTimers({ now: NOW })
  return () => timers.useRealTimers()
}

test.each([
  ["Jest's fake timers", jestClock],
  ["Vitest's fake timers", () => vi.useFakeTimers({ now: NOW }).useRealTimers],
  ['vi.setSystemTime alone', () => vi.setSystemTime(NOW).useRealTimers],
])('a Date made under %s is a Date', (_, install) => {
  const restore = install()
  onTestFinished(() => restore())
  const strict = { strictTypes: true }
  const fake = new Date()
  class Deadline extends Date {}
  expect(Object.getPrototypeOf(fake)).not.toBe(Object.getPrototypeOf(real))
  expect([compare({ fake }, { fake: real }, strict).pass, compare(real, fake, strict).pass]).toEqual([true, true])
  expect(compare(new Date(NOW + 1), real, strict).pass).toBe(false)
  expect(check(real, write(fake, strict).text, strict).outcome).toBe('passes')
  // Vitest's own mock gives every subclass its prototype.
  const deadline = Object.setPrototypeOf(new Date(), Deadline.prototype)
  expect(compare(deadline, fake, strict).pass).toBe(false)
})
