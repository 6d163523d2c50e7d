const Decimal = require('decimal.js').clone({ precision: 40 })
const math = require('mathjs')

// Decimal would read a number's short print, which is not quite the float that the function got.
const exactly = (x) => new Decimal(x.toPrecision(40))

/** The Maclaurin series, summed in 40 digits. */
function erf(x) {
  let [term, sum] = [exactly(x), exactly(x)]
  for (let n = 1; term.abs().gt(sum.abs().times(1e-25)); n++) {
    term = term.times(exactly(x).pow(2)).div(-n)
    sum = sum.plus(term.div(2 * n + 1))
  }
  return sum.times(2).div(Decimal.acos(-1).sqrt())
}

test("mathjs's error function is right to a few ULPs", () => {
  expect((x) => math.erf(x)).toApproximate(erf, { over: [-3, 3], ulps: 5, samples: 300 })
})

test('Math.sqrt is correctly rounded', () => {
  expect(Math.sqrt).toApproximate((x) => exactly(x).sqrt(), { over: [0, 1e300], ulps: 0.5, samples: 300 })
})
