// Case tables. Each row runs plainly and under `.not`, through Vitest's `expect` and through Jest's.
import { stripVTControlCharacters } from 'node:util'
import { expect as jestExpect } from 'expect'
import { matchers } from 'expect-approx'
import { expect, test } from 'vitest'

jestExpect.extend(matchers)

export function attempt(body) {
  try {
    body()
    return { outcome: 'passes', message: '' }
  } catch (error) {
    const message = stripVTControlCharacters(error.message)
    if (error.matcherResult || message.startsWith('expect(received)') || error.name === 'AssertionError') {
      return { outcome: 'fails', message }
    }
    if (/^(Type|Range)Error$/.test(error.name) && message.startsWith('expect-approx: '))
      return { outcome: 'throws', message }
    throw error
  }
}

export const messageOf = (body) => attempt(body).message

function rowOf(plain, negated) {
  return (body, ...phrases) => {
    test(`${plain}, and under .not ${negated}: ${String(body).replace(/\s+/g, ' ').slice(0, 200)}`, () => {
      for (const host of [expect, jestExpect]) {
        const result = attempt(() => body((value) => host(value), host))
        expect(result.outcome, result.message).toBe(plain)
        expect(attempt(() => body((value) => host(value).not, host)).outcome).toBe(negated)
        for (const phrase of phrases) expect(result.message).toContain(phrase)
      }
    })
  }
}

export const matches = rowOf('passes', 'fails')
export const differs = rowOf('fails', 'passes')
export const undecided = rowOf('fails', 'fails')
export const throws = rowOf('throws', 'throws')
