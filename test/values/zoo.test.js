// The promise itself: no false pass, whatever the object.
import { expect as jestExpect } from 'expect'
import { compare } from 'expect-approx'
import { describe, expect, test } from 'vitest'
import { check, write } from '../support/stored.js'
import { ZOO } from './zoo.js'

// Wide enough to hide a sign, an exponent or a digit.
const LOOSE = { abs: 2, numbersInStrings: false }

function isEqualTo(host, a, b) {
  try {
    host(a).toEqual(b)
    return true
  } catch {
    return false
  }
}

/** As d3 and React do. One own key must not make an object pass for a record. */
const marked = (value) =>
  Object.isExtensible(value) && value !== Math && value !== JSON ? Object.assign(value, { __data__: 1 }) : value

test('the zoo is large', () => expect(ZOO.length).toBeGreaterThanOrEqual(100))

const named = (source, names) => names.split(', ').map((name) => `${source}: ${name}`)
const EVENTS = 'a MouseEvent, a KeyboardEvent, a CustomEvent'

/** The objects that no snapshot can hold, by the reason that it gives. Every other one must be stored. */
const REFUSALS = {
  'has no contents that can be listed': [
    ...named('Node', 'Event, Blob, Request, Response, AbortSignal, TextDecoder, Intl.NumberFormat, Intl.Locale'),
    ...named('Node', 'WebAssembly.Global, WebAssembly.Memory, WeakRef, a namespace object, KeyObject'),
    ...named('jsdom', `a style, a Blob, a File, ${EVENTS}`),
    ...named('happy-dom', EVENTS),
  ],
  'a symbol cannot be stored': [
    ...named('Node', 'FormData, Readable'),
    ...named('happy-dom', 'a Blob, a File'),
    'a React element',
  ],
  'a function cannot be stored': ['Node: EventEmitter', 'currency.js'],
  'its buffer is detached': ['Node: a detached view'],
  'a Promise cannot be compared': ['Node: Promise'],
  'an iterator cannot be read': ['Node: a generator'],
}
const refusalOf = (name) => Object.keys(REFUSALS).find((reason) => REFUSALS[reason].includes(name))

describe.each(ZOO)('%s', (name, make) => {
  test('two that differ never pass', () => {
    for (const options of [undefined, LOOSE]) {
      for (const dress of [(value) => value, marked]) {
        const [a, b] = [dress(make(1)), dress(make(2))]
        expect([compare(a, b, options).pass, compare(b, a, options).pass]).toEqual([false, false])
      }
    }
    expect(compare(new Set([make(1)]), new Set([make(2)]), LOOSE).pass).toBe(false)
    expect(() => expect({ a: make(1) }).toMatchObjectApprox({ a: make(2) }, LOOSE)).toThrow()
  })

  const refusal = refusalOf(name)
  test(refusal ? `a snapshot refuses it: ${refusal}` : 'the snapshot of one does not pass the other', () => {
    const { outcome, text, message } = write({ a: marked(make(1)) }, LOOSE)
    if (refusal) expect([outcome, text, message]).toEqual(['fails', undefined, expect.stringContaining(refusal)])
    else expect([outcome, check({ a: marked(make(2)) }, text, LOOSE).outcome]).toEqual(['passes', 'fails'])
  })
})

// Here a host fails even two equal ones, over their realm or their internals, or minds only the class.
const READ_BY_CONTENT = /Arrow|Immutable|another realm|NodeList|dataset/

test.each(ZOO.filter(([name]) => !READ_BY_CONTENT.test(name)))('%s: what toEqual tells apart, we do', (_, make) => {
  const pairs = [
    [make(1), make(1)],
    [make(1), {}],
    [{}, make(1)],
    [make(1), { ...make(1) }],
    [make(1), null],
  ]
  const passed = pairs.filter(([a, b]) => compare(a, b, { abs: 0 }).pass)
  for (const host of [expect, jestExpect]) expect(passed.filter(([a, b]) => !isEqualTo(host, a, b)).length).toBe(0)
})
