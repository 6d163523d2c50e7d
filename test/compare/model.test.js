// Options at random depths, on random values.
import { inspect } from 'node:util'
import { expect as jestExpect } from 'expect'
import { matchers } from 'expect-approx'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { Approx, child, childrenOf, Near, passes, rootOf, unwrap } from './model.js'
import { mapped, randomCase, real, realOptions } from './random-cases.js'
import { share } from './share.js'

jestExpect.extend(matchers)

const printable = (given) =>
  Object.defineProperty(given, fc.toStringMethod, { value: () => inspect(given, { depth: null }) })
// The model takes exponential time.
const isSmall = (given) => JSON.stringify(given).length < 3000
const cases = fc.noShrink(fc.noBias(fc.integer())).map(randomCase).filter(isSmall).map(printable)

/** Skips the combinations that are refused for having no meaning. */
function verdictOf({ received, expected, options, subset }) {
  const matcher = subset ? jestExpect.toMatchObjectApprox : jestExpect.toDeepEqualApprox
  try {
    return matcher(real(expected), realOptions(options)).asymmetricMatch(real(received))
  } catch (error) {
    fc.pre(!/cannot go with|needs a matrix|follows the nested value/.test(error.message))
    throw error
  }
}

test('the verdict is that of the model', () => {
  const agrees = (given) => verdictOf(given) === passes(given)
  fc.assert(fc.property(cases, agrees), share(1 / 2))
})

const FAR = 1e6 + 0.5

/** The value with one number far off, for each number that `options` do not ignore. */
function spoilings(value, at) {
  const [inner, here] = unwrap(value, at)
  if (here.final === 'ignore') return []
  if (value instanceof Approx) return spoilings(inner, here).map((spoilt) => rewrapped(value, spoilt))
  if (typeof value === 'number') return [FAR]
  if (value instanceof Near) return [new Near(FAR)]
  return childrenOf(value).flatMap(([step, item], n) =>
    spoilings(item, child(here, step)).map((spoilt) => mapped(value, (other, _, i) => (i === n ? spoilt : other))),
  )
}

const rewrapped = (value, inner) =>
  value instanceof Approx ? new Approx(rewrapped(value.value, inner), value.options) : inner

test('any one number that is far off makes a passing value fail', () => {
  const property = fc.property(cases, (given) => {
    // Round a circle, nothing is far.
    if (JSON.stringify(given).includes('"period"') || !verdictOf(given)) return
    // Options follow the places in expected, so which numbers of received are ignored depends on the pairing.
    const ignores = JSON.stringify(given).includes('"ignore"')
    const spoilt = [
      ...spoilings(given.expected, rootOf(given.options)).map((expected) => ({ expected })),
      ...(ignores ? [] : spoilings(given.received, rootOf({})).map((received) => ({ received }))),
    ]
    const some = spoilt.filter((_, i) => i % Math.ceil(spoilt.length / 12) === 0)
    expect(some.filter((change) => verdictOf({ ...given, ...change }))).toEqual([])
  })
  fc.assert(property, share(1 / 4))
})
