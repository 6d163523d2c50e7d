import { expect, test } from 'vitest'
import { messageOf } from '../support/cases.js'

const id = (x) => x
const failure = (f, reference, options, subject = expect(f)) =>
  messageOf(() => subject.toApproximate(reference, options)).replace(/^.*\n\n/, '')
const hints = (...args) => failure(...args).match(/^Hint: .*/gm) ?? []

test('a missing case, among several arguments', () => {
  const savings = (rate, n) => Math.expm1(n * Math.log1p(rate)) / rate
  const over = [
    { name: 'rate', min: 0, max: 0.25 },
    { name: 'years', min: 1, max: 40, integer: true },
  ]
  expect(failure(savings, (rate, n) => (rate ? savings(rate, n) : n), { over, rel: 1e-9 })).toMatchInlineSnapshot(`
    "The worst miss is savings(0, 1).
    38 of 2,000 inputs (1.9%) miss.

    Hint: the misses are the inputs where rate = 0.

      call            received   expected   difference   allowed
      savings(0, 1)   NaN        1
        ↑ NaN is close to no number
      savings(0, 2)   NaN        2
      savings(0, 3)   NaN        3

    Error by rate:
      !·······························································
      0                                                           0.25
    Error by years:
      !!!!!!!!!!!!!!!!!!!!!!!!·!!·!!!!!!!!!!!!
      1                                     40
      · within tolerance   ! no tolerance can help"
  `)
})

test('lost digits near 0 are drawn on a log scale, and the lead is no subnormal', () => {
  const log1p = (x) => Math.log(1 + x)
  expect(failure(log1p, Math.log1p, { over: [0, 10], rel: 1e-10 })).toMatchInlineSnapshot(`
    "The worst miss is log1p(1e-16).
    240 of 2,000 inputs (12%) miss.

    Hint: only values near zero fail. They may have lost digits to cancellation,
          as exp(x) - 1 does.

      call           received                expected                difference   allowed
      log1p(1e-16)   0                       1e-16                   1e-16        1e-26
      log1p(1e-7)    9.999999505838704e-8    9.999999500000033e-8    5.8e-17      1e-17
      log1p(9e-8)    8.999999584711708e-8    8.999999595000024e-8    1e-16        9e-18
      log1p(2e-8)    1.9999999900495185e-8   1.9999999800000004e-8   1e-16        2e-18

    Error by x, on a log scale:
      ██████████▃▃▂▁▁▁▁▁▁▁▁▁▁▁▁▁▁▁▁▁▁▁▁▁▁▁▁▁▁▁▁·······················
      1e-19                                                         10
      · within tolerance   ▁▂▃▄▅▆▇█ up to 1e10× allowed

    Largest error: abs 1.1e-16, at log1p(1.1102230246251565e-16); rel 1, at log1p(1e-16)"
  `)
})

test('one field of a record, in part of the domain', () => {
  const polar = (y) => ({ r: Math.hypot(1, y), angle: Math.abs(Math.atan(y)) })
  const reference = (y) => ({ r: Math.hypot(1, y), angle: Math.atan(y) })
  expect(failure(polar, reference, { over: [-5, 5], abs: 0 })).toMatchInlineSnapshot(`
    "The worst miss is polar(-5).
    1,011 of 2,000 inputs (50.5%) miss.

    Hint: the misses are the inputs where x < 0.
    Hint: where it misses, at angle, received is expected times -1.
          Look for a flipped sign, or for operands in the wrong order.

      call                received             expected              difference   allowed
      polar(-5).angle     1.373400766945016    -1.373400766945016    2.7          0
      polar(-1).angle     0.7853981633974483   -0.7853981633974483   1.6          0
      polar(-0.9).angle   0.7328151017865066   -0.7328151017865066   1.5          0
      polar(-0.8).angle   0.6747409422235527   -0.6747409422235527   1.3          0

    Error by x:
      ████████████████▇▇▇▇▇▇▆▆▆▅▅▄▄▃▂▁▁·······························
      -5                                                             5
      · within tolerance   ▁▂▃▄▅▆▇█ up to 2.7 off

    Largest error: abs 2.7, at polar(-5).angle; rel 2, at polar(-1).angle"
  `)
})

test('two bugs get a condition each', () => {
  const tanh = (x) => (Math.exp(2 * x) - 1) / (Math.exp(2 * x) + 1)
  expect(hints(tanh, Math.tanh, { over: [0, 500], rel: 1e-12 })).toMatchInlineSnapshot(`
    [
      "Hint: counting only what no tolerance can help, the misses are the inputs where x > 354.89.",
      "Hint: leaving those aside, every miss lies where x < 4.6656e-5 and x ≠ 0, and 245 of the 262 inputs there miss.",
    ]
  `)
})

test('an edge is bisected to the last float, in the first inputs of many', () => {
  const options = { over: [0, 5000], abs: 0.5, samples: 6000 }
  expect(hints((x) => (x >= 1234.5678 ? NaN : x), id, options)).toEqual([
    'Hint: among the first 4,096, the misses are the inputs where x ≥ 1234.5678.',
  ])
  expect(hints((n) => n | 0, id, { over: { name: 'n', min: 0, max: 1e10, integer: true }, abs: 0 })[0]).toMatch(
    /n (≥ 2147483648|> 2147483647)\./,
  )
})

test('a factor on every result has a cause, and no condition on the few that are too small to tell', () => {
  expect(hints((x) => 3 * x, id, { over: [-1, 1], abs: 1e-9 })).toEqual(['Hint: received is expected times 3.'])
})

test('under a bound in ULPs, the largest error is that of the most ULPs', () => {
  const off = (x) => x + (x === 1 ? 2 : 3) * 2 ** -52
  expect(failure(off, id, { at: [1, 1.9], ulps: 4 }, expect(off).not)).toContain('3 ULP, at off(1.9)')
})

test('the search climbs to a narrow peak', () => {
  const bump = (x) => 1 / (1 + ((x - 37.4321) * 50) ** 2)
  expect(failure(bump, () => 0, { over: [0, 100], abs: 0.001 })).toMatch(/^The worst miss is bump\(37\.43\d\)/)
})

test('a rare miss, long after the first inputs, is shown', () => {
  const rare = (x) => (x > 0.731 && x < 0.73103 ? 2 : x)
  const text = failure(rare, id, { over: [0, 1], abs: 1e-9, samples: 200_000 })
  expect(text).toMatch(/^The worst miss is rare\(0\.7310\d+\)\.\n\d of 200,000 inputs/)
  expect(text).toMatch(/·█·/)
})

test('a cause is named only if it holds for the calls that are shown', () => {
  const doubled = (x) => 2 * Math.sin(x)
  expect(hints(doubled, Math.sin, { over: [1, 3], abs: 1e-9 })[0]).toContain('times 2')
  const spiked = (x) => doubled(x) + (x > 1.5707 && x < 1.5709 && x !== Math.PI / 2 ? 0.001 : 0)
  expect(failure(spiked, Math.sin, { over: [1, 3], abs: 1e-9 })).not.toContain('times 2')
})

test("under .not, the largest error and its input; the user's names stay text", () => {
  const near = (x) => [x, 1 + 1e-6 * x]
  expect(failure(near, (x) => [x, 1], { over: [0, 8], abs: 1 }, expect(near).not)).toMatchInlineSnapshot(`
    "The results match for all 2,000 inputs, but should not.

    Largest error: abs 8e-6, rel 8e-6, at near(8)[1]"
  `)
  expect(failure(id, id, { at: [1], abs: 0 }, expect(id).not)).toMatchInlineSnapshot(`
    "The results match for the one input, but should not.

    They needed no tolerance at all."
  `)
  expect(failure(Math.abs, id, { over: { name: 'a\u001b\nb', min: -1, max: 1 }, abs: 0 })).not.toContain('\u001b')
})
