import Complex from 'complex.js'
import Decimal from 'decimal.js'
import { approx } from 'expect-approx'
import { Vector3 } from 'three'
import { expect, test } from 'vitest'
import { differs, matches, throws, undecided } from '../support/cases.js'

const id = (x) => x
const small = (more) => ({ over: [-4, 9], abs: 1e-9, samples: 80, ...more })
const butAt = (place, odd, usual) => (x) => (x === place ? odd(x) : usual(x))
const refuse = () => {
  throw new Error('out of\nrange')
}

matches((x) => x((v) => v * v).toApproximate((v) => v ** 2, small()))
matches((x) => x((v) => Math.exp(Math.log(v))).toApproximate((v) => (v < 0 ? NaN : v), small()))
differs((x) => x(Math.sqrt).toApproximate(Math.sqrt, small({ nan: 'reject' })), 'NaN is rejected', 'x < 0')
matches((x) => x((v) => Complex(0, v).exp()).toApproximate((v) => Complex(Math.cos(v), Math.sin(v)), small()))
matches((x) => x((v) => new Vector3(v, 0, 1)).toApproximate((v) => [v, 0, 1], small()))
matches((x) => x((v) => v > 0).toApproximate((v) => Math.sign(v) === 1, small()))

// Options are about one result.
matches((x) => x((v) => [v, 1]).toApproximate((v) => [1, v], small({ unordered: true })))
matches((x) => x(Math.abs).toApproximate(id, small({ upToSign: true })))
matches((x) => x((v) => ({ v, ms: 1 })).toApproximate((v) => ({ v, ms: 2 }), small({ paths: { ms: 'ignore' } })))
differs((x) => x((v) => v + 1e-8).toApproximate(id, { over: [0, 1e6], rel: 1e-9, relativeTo: 'peak', samples: 80 }))

const loosely = (v) => approx(v, { abs: Math.abs(v) > 5 ? 1 : 0 })
matches((x) => x((v) => (v > 5 ? v + 0.5 : v)).toApproximate(loosely, small()))
differs((x) => x((v) => v + 0.5).toApproximate(loosely, small()))
matches((x, host) => x((v) => ({ v, id: 'k' })).toApproximate((v) => ({ v, id: host.any(String) }), small()))

// Results that are not numbers, or not there.
differs((x) => x(butAt(1, String, id)).toApproximate(id, small()), 'f(1): different types: received "1", expected 1')
differs((x) => x(butAt(9, refuse, id)).toApproximate(id, small()), 'f(9) threw "out of\\nrange"')
differs(
  (x) =>
    x(() => {
      throw 3
    }).toApproximate(() => 3, small({ samples: 4200 })),
  '4,200 of 4,200',
)
undecided((x) => x(butAt(2, async (v) => v, id)).toApproximate(id, small()), 'f(2): a Promise')
undecided((x) => x(id).toApproximate(async (v) => v, small()), 'a Promise')
undecided((x) => x([1]).toApproximate(id, small()), 'this matcher takes a function')
throws((x) => x(id).toApproximate(butAt(0.5, refuse, id), small()), 'the reference threw "out of\\nrange"', '(0.5)')
const nothings = [NaN, undefined, null, [NaN, NaN], { value: NaN, unit: 'm' }, Float32Array.of(NaN)]
for (const nothing of [...nothings, new Decimal(NaN), Complex(NaN, NaN)])
  throws((x) => x(() => nothing).toApproximate(() => nothing, small()), 'nothing was checked')

const clamp = (v, low, high) => Math.min(Math.max(v, low), high)
throws((x) => x((v, low, _) => Math.max(v, low)).toApproximate(clamp, small()), 'take 3 arguments', 'have 1')
matches((x) => x((v) => Math.hypot(v)).toApproximate(Math.hypot, small()))
differs(
  (x) =>
    x((b, a) => Math.atan(b / a)).toApproximate(
      Math.atan2,
      small({
        over: [
          [1, 9],
          [-9, 9],
        ],
      }),
    ),
  'for the arguments (x, y), the misses are the inputs where y <',
)

const toCents = (v) => new Decimal(v).toDecimalPlaces(2, Decimal.ROUND_HALF_UP).toNumber()
for (const max of [10, 500, 1e6])
  differs((x) => x((v) => Math.round(v * 100) / 100).toApproximate(toCents, { over: [0, max], abs: 1e-9 }))

// Results that are written into one object again and again.
const into = (out, f) => (v) => Object.assign(out, [f(v)])
const [shared, target] = [new Float64Array(1), new Vector3()]
differs(
  (x) =>
    x(
      into(
        [],
        butAt(0, () => 7, id),
      ),
    ).toApproximate(into([], id), small()),
  'f(0)[0]   7          0',
)
matches((x) => x(() => Complex.ONE).toApproximate(() => Complex.ONE, small()))
differs((x) => x(into(shared, Math.abs)).toApproximate(into(shared, id), small()), 'f(-4)[0]')
differs((x) => x((v) => ({ p: target.setX(2 * v) })).toApproximate((v) => ({ p: target.setX(v) }), small()), 'times 2')
matches((x) => x((v) => new Vector3(v)).toApproximate((v) => target.setX(v), small({ strictTypes: true })))
differs((x) => x((v) => [v, 0, 0]).toApproximate((v) => target.setX(v), small({ strictTypes: true })), 'Vector3')
class Metres {
  #value
  constructor(value) {
    this.#value = value
  }
  read = () => this.#value
}
const adapters = [{ test: (v) => v instanceof Metres, read: (v) => v.read() }]
for (const options of [{ adapters }, { paths: { length: { adapters } } }]) {
  const inMetres = (f) => (v) => ({ length: new Metres(f(v)) })
  matches((x) => x(inMetres(id)).toApproximate(inMetres(id), small(options)))
  differs((x) => x(inMetres(Math.abs)).toApproximate(inMetres(id), small(options)))
}
const stream = (f, last = 0) => {
  const items = {
    *[Symbol.iterator]() {
      yield last
    },
  }
  return (v) => {
    last = f(v)
    return items
  }
}
differs((x) => x(stream(butAt(1, () => 7, id))).toApproximate(stream(id), small()), 'f(1)')

const Precise = Decimal.clone({ precision: 40 })
const third = (v) => new Precise(v.toPrecision(40)).div(3)
matches((x) => x((v) => v / 3).toApproximate(third, { over: [1, 100], ulps: 0.5, samples: 100 }))
differs((x) => x((v) => v * (1 / 3)).toApproximate(third, { over: [1, 100], ulps: 0.5, samples: 100 }), '0.5 ULP')
matches((x) =>
  x((v) => Math.fround(v / 3)).toApproximate(third, { over: [1, 100], ulps: 0.5, format: 'float32', samples: 100 }),
)

test.each([
  [{ over: undefined }, 'needs inputs'],
  [{ over: undefined, at: [] }, 'needs inputs'],
  [{ over: 5 }, '`over` must be [min, max] or { min, max }, but was 5'],
  [{ over: [0, 1, 2] }, 'a list of 3 items'],
  [{ over: [2, 1] }, '`over` runs backwards'],
  [{ over: [0, Infinity] }, '`over[1]` must be finite'],
  [{ over: [[0, 1], { min: 0 }] }, '`over[1].max` must be a number'],
  [{ over: [[0, 1], null] }, '`over[1]` must be [min, max]'],
  [{ over: { min: 0, max: 1, integers: true } }, 'Did you mean `integer`?'],
  [{ over: { min: 0, max: 1, integer: 1 } }, '`over.integer`'],
  [{ over: { min: 0, max: 1, name: 3 } }, '`over.name`'],
  [{ over: { min: 1.2, max: 1.9, integer: true } }, '`over` holds no whole number'],
  [{ over: [0.1, 0.1], format: 'float32' }, '`over` holds no float32'],
  [{ over: [1e39, 1e40], format: 'float32' }, '`over` holds no float32'],
  [{ at: 3 }, '`at` must be a list'],
  [{ at: [1, 2n] }, '`at[1]` must be a number'],
  [{ at: [1, [2, 3]] }, '`at[1]` has 2 arguments'],
  [{ over: undefined, at: [[]] }, '`at[0]` has 0 arguments'],
  [{ samples: 0 }, '`samples` must be a whole number'],
  [{ samples: 1e9 }, '`samples` is past the limit of 100,000,000'],
  [{ abs: undefined }, 'needs a bound'],
])('%o is refused before any call', (options, words) => {
  expect(() => expect(refuse).toApproximate(refuse, small(options))).toThrow(words)
})
throws((x) => x(id).toApproximate(small()), 'takes the reference function first')
