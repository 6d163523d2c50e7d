// The numbers are listed without their paths, so a path that is printed must be found again.
import { compare } from 'expect-approx'
import fc from 'fast-check'
import { expect, test } from 'vitest'

const some = (item) => fc.array(item, { minLength: 1, maxLength: 4 })
const named = (item) => fc.dictionary(fc.constantFrom('a', 'b', 'c'), item, { minKeys: 1, noNullPrototype: true })
const { value: form } = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 4 },
    fc.constantFrom(1, 3, 30),
    some(tie('value')),
    tie('value').map((item) => Array(5).fill(item)),
    named(tie('value')),
    named(tie('value')).map((fields) => new Map(Object.entries(fields))),
  ),
}))

/** Fills a form, in which a number stands for so many numbers. `at` is given the path of each. */
function filled(part, at, path = '') {
  if (part === 1) return at(path)
  if (typeof part === 'number') return Float64Array.from({ length: part }, (_, i) => at(`${path}[${i}]`))
  if (Array.isArray(part)) return part.map((item, i) => filled(item, at, `${path}[${i}]`))
  if (part instanceof Map) return new Map([...part].map(([key, v]) => [key, filled(v, at, `${path}.get("${key}")`)]))
  return Object.fromEntries(Object.entries(part).map(([key, v]) => [key, filled(v, at, `${path}.${key}`)]))
}

const options = fc.constantFrom(
  {},
  { upToSign: true },
  { outliers: { count: 1, abs: 0.5 } },
  { paths: { 'all.*': { upToSign: true } } },
  { paths: { 'all.*.*': { abs: 0.02 } } },
)

test('the path of the largest difference, and the place of a cause, are right in any structure', () => {
  fc.assert(
    fc.property(some(form), fc.nat(), options, (forms, pick, more) => {
      const all = { all: [...forms, [[1]]] }
      const values = new Map()
      const expected = filled(all, (path) => values.set(path, 2 + Math.sin(values.size + 1)).get(path))
      const changed = (change) => filled(all, (path) => change(values.get(path), path))
      const chosen = [...values.keys()][pick % values.size]
      const near = changed((x, path) => x + (path === chosen ? 2e-3 : 1e-3))
      expect(() => expect(near).not.toDeepEqualApprox(expected, { abs: 0.01, ...more })).toThrow(
        `at ${chosen.slice(1)}`,
      )

      const inDegrees = changed((x, path) => (path.startsWith('.all[0]') ? (x * 180) / Math.PI : x))
      const [hint] = compare({ ...inDegrees.all }, { ...expected.all }, { abs: 1e-9 }).hints
      expect(hint.text.replace(/\s+/g, ' ')).toMatch(/^at \["0"\].* times 57.29578/)
    }),
    { numRuns: 100 },
  )
})
