// A comment after a call gives its matcher, its number of calls and its findings.
import { approx } from 'expect-approx'
import { expectNear, sharedTest } from './helper'

// Types leave no code, so every line below differs from the one that runs.
interface Body {
  mass: number
  speed: number
}

type Bodies = readonly Body[]

const bodies: Bodies = [
  { mass: 1.5, speed: 0.001 },
  { mass: 2.5, speed: 0.002 },
  { mass: 3.5, speed: 0.003 },
]

function expectMass(body: Body, mass: number): void {
  expect(body.mass).toBeWithin(mass, { rel: 0.01 }) // toBeWithin 2 loose
}

test("the host's own", () => {
  expect(0.003).toBeCloseTo(0.003) // toBeCloseTo 1 blind loose
  expect(Math.PI).toBeCloseTo(3.14) // toBeCloseTo 1
  expect(1).not.toBeCloseTo(2)
  expect(() => expect(1).toBeCloseTo(2)).toThrow()
})

test('helpers', () => {
  expectMass(bodies[0], 1.5)
  expectMass(bodies[1], 2.5)
  expectNear(1.009, 1) // toBeWithin 1 tight
  expectNear(0.002, 0.001) // toBeWithin 1 blind
})

test('a loop', () => {
  for (const { speed } of bodies) expect(speed).toBeCloseTo(speed) // toBeCloseTo 3 blind loose
})

test.each([1.5, 2.5])('tests of one name', (x) => {
  expect(x).toDeepEqualApprox(x) // toDeepEqualApprox 2
})

test('promises', async () => {
  await expect(Promise.resolve(0.004)).resolves.toBeCloseTo(0.004) // toBeCloseTo 1 blind loose
  await expect(Promise.resolve(1.09)).resolves.toBeWithin(1, { abs: 0.1 }) // toBeWithin 1 tight
  await expect(Promise.reject(1.5)).rejects.toBeWithin(1.5, { abs: 0.1 }) // toBeWithin 1 loose
  await expect(Promise.resolve(1)).resolves.not.toBeWithin(2, { abs: 0.1 })
})

test('asymmetric matchers', () => {
  expect(bodies[0]).toEqual({ mass: 1.5, speed: approx(0.001, { abs: 0.1 }) }) // toEqual 1 loose
  expect(bodies[0]).toMatchObject({ speed: expect.closeTo(0.001) }) // toMatchObject 1 blind loose
  expect([1.09]).toEqual([expect.toBeWithin(1, { abs: 0.1 })]) // toEqual 1 tight
  expect(bodies[0]).not.toEqual({ speed: approx(0.001, { abs: 0.1 }), mass: 2 })
  expect(bodies[0]).toEqual({ mass: 1.5, speed: 0.001 })
})

afterAll(() => {
  expect(7.5).toBeCloseTo(7.5) // toBeCloseTo 1 loose
})

sharedTest()
