// The shortcuts and the hot loops by themselves. Each must be safe, and must also save the work that it is there to save.
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { FLOAT64, FORMATS } from '../../src/float'
import { checkTolerance } from '../../src/options'
import {
  allSurelyMatch,
  CHUNK,
  Leaders,
  largestIn,
  leapMatching,
  leapRising,
  loadPairs,
  skipEqualBigints,
  skipNumbers,
  skipRising,
} from '../../src/scan'
import { leapLargest } from '../../src/scan/simd'
import { Gap, matches, Rule, reach, shortcutBelow, shortcutFor, surelyMatches } from '../../src/tolerance'
import { Broadcast } from '../../src/values'
import { randomFrom } from '../support/reference.js'
import { anyTolerance, pairNear } from '../support/tolerances.js'

const ruleOf = (options, ...rest) => new Rule(checkTolerance(options), ...rest)
const shortcutOf = (options, ...rest) => shortcutFor(ruleOf(options, ...rest), 0)
const INTEGERS = { format: FLOAT64, integers: true }
const many = { numRuns: fc.readConfigureGlobal().numRuns * 4 }
const cases = anyTolerance.chain((options) => fc.tuple(fc.constant(options), pairNear(options), fc.boolean()))

describe('the shortcut', () => {
  test('accepts only what the rule accepts', () => {
    const safe = ([options, [r, e], stored]) => {
      const rule = ruleOf(options, undefined, stored)
      return !surelyMatches(r, e, shortcutFor(rule, 0)) || matches(r, e, rule, 0)
    }
    fc.assert(fc.property(cases, safe), many)
  })

  test('leaves the last float at the edge of a relative bound to the rule', () => {
    const random = randomFrom(1)
    for (let i = 0; i < 2000; i++) {
      const [share, e] = [random() / 2, 1 + random()]
      for (const [options, r] of [
        [{ percent: share * 100 }, e + (share * 100 * e) / 100],
        [{ rel: share, relativeTo: 'smaller' }, e / (1 + share)],
      ]) {
        if (surelyMatches(r, e, shortcutOf(options))) expect.fail(`${r} and ${e} under ${JSON.stringify(options)}`)
      }
    }
  })

  test.each([
    [{}, 1 + 9e-10, 1],
    [{}, 0, 0],
    [{ abs: 2 }, 3, 1],
    [{ rel: 0.1 }, 109, 100],
    [{ rel: 0.1 }, 1.09e300, 1e300],
    [{ rel: 0.25, relativeTo: 'smaller' }, 81, 100],
    [{ rel: 0.25 }, 76, 100],
    [{ percent: 10 }, 109, 100],
    [{ significantDigits: 2 }, 100.4, 100],
    [{ rtol: 0.1, atol: 1 }, 109, 100],
    [{ ulps: 2 }, 1 + 2 ** -52, 1],
    [{ ulps: 0 }, 1.5, 1.5],
    [{ ulps: 4, format: 'float32' }, 1 + 2 ** -23, 1],
  ])('under %j vouches for %d and %d', (options, r, e) => {
    expect(surelyMatches(r, e, shortcutOf(options))).toBe(true)
  })

  test.each([
    [{ ulps: 1, format: 'float16' }, 1024.49 + 1.02, 1024.49],
    [{ ulps: 1, format: 'float16' }, 2045.4, 2046.6],
    [{ ulps: 0, format: 'float16' }, 1024.51, 1024.49],
    [{ ulps: 9, format: 'float16' }, 65520, 65500],
    [{ ulps: 1 }, 2 - 2 ** -51, 2],
    [{ ulps: 2 ** 53 }, 0.01, 1],
    [{ abs: 9, wholeNumbers: 'exact' }, 2, 1],
    [{ rel: 0.5, signedZero: true }, -0, 0],
    [{ rtol: 2 }, Infinity, 1e308],
  ])('under %j does not vouch for %d and %d', (options, r, e) => {
    expect(surelyMatches(r, e, shortcutOf(options))).toBe(false)
  })

  test('counts steps of 1 between integers, and knows the peak', () => {
    const steps = shortcutOf({ ulps: 2, format: 'bfloat16' }, INTEGERS)
    expect([1002, 1003].map((r) => surelyMatches(r, 1000, steps))).toEqual([true, false])
    const peaked = shortcutFor(ruleOf({ rel: 0.25, relativeTo: 'peak' }), 8)
    expect([2, 2.1].map((r) => surelyMatches(r, 0, peaked))).toEqual([true, false])
    expect(surelyMatches(1, 0, shortcutFor(ruleOf({ rel: 0.25 }), 8))).toBe(false)
  })
})

describe('reach', () => {
  test('covers every match', () => {
    const covers = ([options, [r, e], stored], narrow) => {
      // The rule of a member's own container is known only once two members are compared.
      const format = narrow ? FORMATS.float32 : FLOAT64
      if (!Number.isFinite(e) || !matches(r, e, ruleOf(options, { format, integers: false }, stored), 0)) return true
      return Math.abs(r - e) <= reach(Math.abs(e), ruleOf(options, undefined, stored), 0, format)
    }
    fc.assert(fc.property(cases, fc.boolean(), covers), many)
  })

  test.each([
    // Options, size, peak, coarsest format; then a distance that a match can have, and one that is far too generous.
    [{ abs: 1 }, 5.5, 0, 'float64', 1, 1.1],
    [{ rel: 0.5 }, 10, 0, 'float64', 10, 11],
    [{ rel: 0.1, relativeTo: 'peak' }, 1, 100, 'float64', 10, 12],
    [{ rtol: 0.5, atol: 1 }, 10, 0, 'float64', 6, 7],
    [{}, 0, 0, 'float32', 1e-5, 2e-5],
    [{}, 1e-9, 0, 'float32', 1e-14, 2e-14],
    [{ abs: 0 }, 0, 0, 'float32', 0, 1e-300],
    [{ ulps: 0 }, 1.5, 0, 'float32', 2 ** -23, 2 ** -19],
    [{ ulps: 100 }, 1.9999999999999998, 0, 'float64', 199 * 2 ** -52, 1e-12],
    [{ ulps: 3 }, 7, 0, 'float64', 3, 30],
    [{ ulps: 3 }, 1e-9, 0, 'bfloat16', 3 * 2 ** -24, 1e-5],
    [{ ulps: 3 }, 1e-9, 0, 'float32', 3e-16, 1e-14],
    [{ ulps: 2 ** 56 }, 1.5, 0, 'float64', 65536, Infinity],
    [{ abs: 1, period: 360 }, 1, 0, 'float64', 1e9, Infinity],
  ])('under %j at %d', (options, size, peak, format, least, most) => {
    const distance = reach(size, ruleOf(options), peak, FORMATS[format])
    expect(distance).toBeGreaterThanOrEqual(least)
    expect(distance).toBeLessThanOrEqual(most)
  })
})

describe('the loops', () => {
  const filled = (Type, length, value, at, odd) => new Type(length).fill(value).fill(odd, at, at + 1)

  test('start with the first array that is long enough', () => {
    const leap = (from, to) => leapMatching(new Float64Array(to), new Float64Array(to), from, to, shortcutOf({}))
    expect([leap(0, 127), leap(100, 200), leap(0, 128), leap(0, 2052)]).toEqual([0, 100, 128, 2052])
    expect([200, 100].map((length) => leapRising(new Float64Array(length), 100 - 1, 1, true))).toEqual([99, 99])
    expect(leapRising(new Float64Array(203), 0, 1, true)).toBe(200)
  })

  test('load pairs up to the end of either side, and the nearest point of a range', () => {
    const pairs = (expected, wanted = 4) => {
      const chunks = [new Float64Array(5), new Float64Array(5)]
      const count = loadPairs(chunks, Float32Array.of(7, 0, 2, 9, NaN), expected, 1, wanted)
      return [count, ...chunks[1]]
    }
    const broadcast = (low, high) => new Broadcast(low, undefined, high)
    expect(pairs(Int8Array.of(1, 2, 3), 9)).toEqual([2, 2, 3, 0, 0, 0])
    expect(pairs(new Int8Array(0))).toEqual([0, 0, 0, 0, 0, 0])
    expect(pairs(broadcast(5))).toEqual([4, 5, 5, 5, 5, 0])
    expect(pairs(broadcast(1, 3))).toEqual([4, 1, 2, 3, 1, 0])
    expect(pairs(broadcast(-0, 2))).toEqual([4, 0, 2, 2, -0, 0])
    expect([pairs(broadcast(5n))[0], pairs(broadcast(1, 3n))[0]]).toEqual([0, 0])
  })

  test.each([Float64Array, Float32Array])('over a $name leap only over matches', (Type) => {
    const safe = ([options, pair], at) => {
      const [a, b] = pair.map((x) => filled(Type, 160, 3, at, x))
      const rule = ruleOf(options)
      return leapMatching(a, b, 0, 160, shortcutFor(rule, 0)) <= at || matches(a[at], b[at], rule, 0)
    }
    fc.assert(fc.property(cases, fc.nat(159), safe), many)
  })

  test.each([
    [{ abs: 1 }, 1, -(2 ** -30)],
    [{ abs: 0.1 }, 0.1, 0],
    [{ abs: 1e-45 }, 1e-45, 0],
    [{ abs: 4e38 }, 3e38, -3e38],
    [{ abs: 1e300 }, Infinity, 0],
    [{ abs: 1, signedZero: true }, -0, 0],
  ])('in float32 do not let rounding stretch %j to %d and %d', (options, ...pair) => {
    const [a, b] = pair.map((x) => new Float32Array(160).fill(x))
    expect(leapMatching(a, b, 0, 160, shortcutOf(options))).toBe(0)
  })

  test.each([
    // Each side's type, options, two numbers that match and one that misses, and how many a round takes.
    [Float64Array, Float64Array, { rel: 1e-9 }, 1, 1 + 1e-10, 1 + 1e-8, 4],
    [Float32Array, Float32Array, { rel: 1e-5 }, 1, 1 + 1e-6, 1.0001, 4],
    [Float32Array, Float32Array, { abs: 1 }, 0, 0.5, 1.5, 4],
    [Float32Array, Float64Array, { abs: 0 }, 1, 1, 1 + 1e-12, 4],
    [Float64Array, Float32Array, { abs: 0 }, 1, 1, 1 + 1e-12, 4],
    [Uint8Array, Uint8ClampedArray, { abs: 1.9 }, 7, 8, 9, 16],
    [Uint8Array, Uint8Array, { abs: 0 }, 7, 7, 6, 16],
    [Uint8Array, Uint8Array, { abs: 200 }, 255, 55, 0, 16],
    [Uint8Array, Uint8Array, { rel: 0.1 }, 100, 105, 120, 4],
    [Int8Array, Uint8Array, { abs: 1 }, 0, 1, 255, 4],
    [Int16Array, Int16Array, { abs: 1 }, 0, 1, 256, 4],
  ])('stop just before the first miss, row %#', (A, B, options, base, near, far, lanes) => {
    const [Odd, Plain] = B === Float32Array ? [A, B] : [B, A]
    for (const at of [3, 4, 18, 2050, 2051, 4099, 16_387, 19_000]) {
      const sides = [filled(Odd, 20_003, near, at, far), new Plain(20_003).fill(base)]
      const [a, b] = Odd === A ? sides : sides.reverse()
      expect(leapMatching(a, b, 3, 20_003, shortcutOf(options))).toBe(at - ((at - 3) % lanes))
      expect(leapMatching(a, b, at + 1, 20_003, shortcutOf(options))).toBeWithin(19_987, { abs: 16 })
    }
  })

  test('over bytes take a bound past 255, and leave signed zeros to the rule', () => {
    const [a, b] = [0, 255].map((x) => new Uint8Array(160).fill(x))
    expect(leapMatching(a, b, 0, 160, shortcutOf({ abs: 256 }))).toBe(160)
    expect(leapMatching(a, b, 0, 160, shortcutOf({ abs: 1, signedZero: true }))).toBe(0)
  })

  test('over plain arrays stop at a miss, at what is no number, and at a getter that throws', () => {
    const shortcut = shortcutOf({ abs: 1 })
    const throwing = Object.defineProperty([0, 0, 0], 2, { get: () => expect.fail() })
    for (const odd of [[0, 0, 2], [0, 0, '0'], [0, 0, null], throwing]) {
      for (const sides of [
        [odd, [1, 1, 0]],
        [[1, 1, 0], odd],
      ]) {
        expect([skipNumbers(...sides, 1, shortcut), allSurelyMatch(...sides, shortcut)]).toEqual([2, false])
      }
    }
    expect([skipNumbers([1, 1], [0, 0], 0, shortcut), allSurelyMatch([1, 1], [0, 0], shortcut)]).toEqual([2, true])
    expect(skipNumbers([101], [100], 0, shortcutOf({ rel: 0.1 }))).toBe(1)
  })

  test('skip equal bigints, and nothing else', () => {
    const big = BigInt64Array.of(1n, 2n, 3n)
    const others = [BigUint64Array.of(1n, 2n, 4n), big, [1n, 2n, 3n]]
    expect([...others.map((b) => skipEqualBigints(big, b)), skipEqualBigints([1n], big)]).toEqual([2, 3, 0, 0])
  })

  test.each([1, -1])('follow values that run in the direction %d', (sign) => {
    for (const at of [2, 3, 2049, 2050, 4990]) {
      for (const [odd, level, stops] of [
        [at - 1, true, false],
        [at - 1, false, true],
        [at - 1.5, true, true],
        [NaN, true, true],
      ]) {
        const values = Float64Array.from({ length: 5002 }, (_, i) => sign * (i === at ? odd : i))
        expect(skipRising(values, 1, 5001, sign, level)).toBe(stops ? at : 5001)
        expect(leapRising(values, 1, sign, level)).toBe(stops ? at - 1 - (at % 2) : 5001)
      }
    }
  })

  test('find the largest finite magnitude wherever it lies', () => {
    for (const Type of [Array, Float64Array, Float32Array]) {
      for (const at of [0, 1, 2, 3, CHUNK, 2 * CHUNK + 1, 5002]) {
        const values = filled(Type, 5003, 2, at, -7).fill(NaN, 8, 12).fill(-Infinity, 16, 20)
        expect(largestIn(values, 1)).toBe(7)
      }
    }
    expect(leapLargest(new Float64Array(203).fill(2))).toEqual({ largest: 2, end: 200 })
    expect([largestIn([1, '9'], 1), largestIn(BigInt64Array.of(9n), 1), largestIn([Infinity], 1)]).toEqual([
      NaN,
      NaN,
      0,
    ])
    expect(largestIn(new Float64Array(200).fill(4.5, 1, 2).fill(3, 4, 5).fill(4, 5, 7), 2)).toBe(5)
    expect(largestIn(Float64Array.of(3, 0, 0, 6, Infinity, 0), 2)).toBe(6)
  })
})

describe('the leaders', () => {
  /** The same, from one Gap at a time. */
  function slowly(a, b, rule, onlyMisses) {
    const gaps = Array.from(a, (received, index) => {
      const gap = Object.assign(new Gap(), { received, expected: b[index], index })
      gap.measure(rule, 0)
      return gap
    }).filter((gap) => (onlyMisses ? !matches(gap.received, gap.expected, rule, 0) : gap.difference > 0))
    const finite = gaps.filter((gap) => gap.difference >= 0)
    const figures = [(gap) => gap.difference, (gap) => gap.relative, (gap) => gap.steps]
    if (onlyMisses) figures.push((gap) => Math.abs(gap.expected))
    const leaders = [
      finite.reduce((best, gap) => (gap.isWorseThan(best) ? gap : best), finite[0]),
      ...figures.map((figure) =>
        finite.reduce((best, gap) => (figure(gap) > (best ? figure(best) : -1) ? gap : best), undefined),
      ),
      gaps.find((gap) => !(gap.difference >= 0)),
    ]
    return {
      count: gaps.length,
      indices: [...new Set(leaders.flatMap((gap) => gap?.index ?? []))].sort((x, y) => x - y),
    }
  }

  function expectLeaders(pairs, options, onlyMisses, step) {
    const [a, b] = [0, 1].map((side) => Float64Array.from(pairs, (pair) => pair[side]))
    const rule = ruleOf(options)
    const leaders = new Leaders(rule, 0, onlyMisses)
    for (let from = 0; from < a.length; from += step) {
      leaders.enter(a.subarray(from), b.subarray(from), 0, Math.min(step, a.length - from), from)
    }
    const { count, indices } = slowly(a, b, rule, onlyMisses)
    expect(leaders.indices).toEqual(indices)
    if (onlyMisses) expect(leaders.entered).toBe(count)
  }

  test('are those that single pairs give, at the edges of the bounds', () => {
    const lists = anyTolerance.chain((options) =>
      fc.tuple(fc.array(pairNear(options), { minLength: 4 }), fc.constant(options)),
    )
    fc.assert(
      fc.property(lists, fc.boolean(), ([pairs, options], onlyMisses) =>
        expectLeaders([...pairs, ...pairs], options, onlyMisses, 3),
      ),
    )
  })

  test('are those that single pairs give, in long noise', () => {
    const property = (options, seed, onlyMisses) => {
      const random = randomFrom(seed)
      const [spread, relative, absolute] = [4 * random(), 10 ** (-9 * random()), 10 ** (-9 * random())]
      const pairs = Array.from({ length: 640 }, () => {
        const e = 10 ** (spread * (random() - 0.5))
        return [e + (random() - 0.5) * (relative * e + absolute), e]
      })
      expectLeaders(pairs, options, onlyMisses, 128)
    }
    fc.assert(fc.property(anyTolerance, fc.nat(), fc.boolean(), property), { numRuns: Math.ceil(many.numRuns / 10) })
  })

  test.each([
    [{ ulps: 2, abs: 1e-9 }, [1 + 1e-3, 1], [1.9 + 1.5e-3, 1.9], [2 + 1.9e-3, 2], [1.1e-8, 1e-9], [1e-10, 1e-30]],
    [{ ulps: 1e9, abs: 1e-9 }, [1 + 1e-3, 1], [4e3 + 0.1, 4e3], [1e-8, 1e-9]],
    [{ ulps: 0, format: 'float16' }, [1.0001, 1], [1.0002, 1], [1.01, 1], [100.02, 100], [0.5 + 0.0003, 0.5]],
    [{ ulps: 0, format: 'float16' }, [1.0001, 1]],
    [{ abs: 1, period: 360 }, [361, 1]],
    [{ abs: 1 }, [NaN, 1], [NaN, 2], [1, 3]],
  ])('are those that single pairs give under %j', (options, ...pairs) => {
    for (const onlyMisses of [true, false]) expectLeaders(pairs, options, onlyMisses, 9)
  })

  test('need no look at a pair below every record', () => {
    const below = (options, records) => shortcutBelow(ruleOf(options), { difference: 2, relative: 0.1, ...records })
    expect(surelyMatches(102, 100, below({ abs: 1 }, { excess: 2 }))).toBe(true)
    expect(surelyMatches(101, 100, below({ abs: 4 }, { excess: 0.5 }))).toBe(true)
    expect(surelyMatches(101, 100, below({ abs: 4, ulps: 0 }, { excess: 0.5 }))).toBe(false)
    expect(surelyMatches(102.1, 100, below({ abs: 1 }, { excess: 2 }))).toBe(false)
    expect([100.9, 101.1].map((r) => surelyMatches(r, 100, below({ abs: 1, rel: 0.02 }, { excess: 0.5 })))).toEqual([
      true,
      false,
    ])
  })
})
