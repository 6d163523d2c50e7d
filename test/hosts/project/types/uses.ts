// A header, put in front of this, provides `expect` and loads one entry.
import { type ApproxOptions, approx, compare, configure, matchers, type Report, tolerant } from 'expect-approx'

const options: ApproxOptions = { rel: 1e-6, paths: { id: 'exact', 'a[*]': { abs: 1, outliers: { count: 1, abs: 2 } } } }
export const report: Report = compare(1, 1, options)
expect.extend(matchers)

expect(1).toBeWithin(1, { abs: 1 })
expect(1).toBeWithin(1, options)
expect(() => {}).toHaveBeenNthCalledWithApprox(1, 'a', approx(1))
expect([1]).not.toBeUlpClose(Float32Array.of(1), 2n)
expect({}).toDeepEqualApprox({ a: approx(1) }, options)
expect([{ loss: 1 }]).toBeMonotonic('decreasing', { by: (item) => item.loss })
expect([1]).toBeMonotonic({ strict: true })
expect({}).toMatchObjectApprox({})
expect([1]).toContainApprox(1)
expect(1).toBeBetweenApprox(0, Infinity)
expect(1).toMatchSnapshotApprox({ hint: 'a', rel: 1e-6 })
expect(tolerant({ a: 1 }, { abs: 0.1 })).toMatchInlineSnapshot()
configure({ tolerantSnapshots: { rel: 1e-6 } })
expect(1).toMatchFileApprox('a.npy')
expect({ a: 1, b: 1 }).toEqual({ a: expect.toBeWithin(1, { rel: 0.1 }), b: expect.not.toBeUlpClose(2) })
export const later = async () => await expect(Promise.resolve(1)).resolves.toBeUlpClose(1)
expect(Math.sin).toApproximate((x) => x.toFixed(), { over: [0, 1], at: [0.5], abs: 1 })
expect(Math.pow).toApproximate((x, n) => x ** n, { over: [[0, 1], { min: 0, max: 9, integer: true }], rel: 0.1 })
expect(Math.hypot).toApproximate((x, y) => x + y, { at: [[3, 4]], abs: 1 })
const unit = [0, 1]
const box = [unit, unit]
expect(Math.hypot).toApproximate((x, y) => x + y, { over: box, ...options })

// @ts-expect-error one interval gives one argument
expect(Math.pow).toApproximate(Math.pow, { over: [0, 1], abs: 1 })
// @ts-expect-error two intervals give two
expect(Math.pow).toApproximate((x, y, z) => x + y + z, { over: [unit, unit], abs: 1 })
// @ts-expect-error the arguments are numbers
expect(Math.sin).toApproximate((x: string) => x, { over: [0, 1], abs: 1 })
// @ts-expect-error no bound
expect(Math.sin).toApproximate(Math.sin, { over: [0, 1] })
// @ts-expect-error no bound
expect(1).toBeWithin(1, {})
// @ts-expect-error a misspelt option
expect(1).toBeWithin(1, { epsilon: 1 })
// @ts-expect-error a misspelt option under a path
expect(1).toDeepEqualApprox(1, { paths: { a: { relative: 1 } } })
// @ts-expect-error no such direction
expect([1]).toBeMonotonic('up')
// @ts-expect-error snapshots have no asymmetric form
expect.toMatchSnapshotApprox()
