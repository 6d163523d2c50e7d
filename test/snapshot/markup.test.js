import { configure } from 'expect-approx'
import { Window } from 'happy-dom'
import { JSDOM } from 'jsdom'
import { createElement } from 'react'
import { describe, expect, test } from 'vitest'
import { check, inRun, write } from '../support/stored.js'

describe.each([
  ['jsdom', () => new JSDOM().window.document],
  ['happy-dom', () => new Window().document],
])('%s', (_, newDocument) => {
  function body(html) {
    const document = newDocument()
    document.body.innerHTML = html
    return document.body
  }

  function shadowRoot(html) {
    const root = body('<div></div>').firstChild.attachShadow({ mode: 'open' })
    root.innerHTML = html
    return root
  }

  test.each([
    ['an element', body],
    ['a document', (html) => body(html).ownerDocument],
    ['a shadow root', shadowRoot],
    ['a NodeList', (html) => body(html).querySelectorAll('p')],
    ['an array of nodes', (html) => [...body(html).children]],
    ['a text node', (html) => body(html).firstChild.firstChild],
  ])('%s is stored with its content', (_, make) => {
    const { text } = write(make('<p>33.333333333333336 $1.10</p>'))
    expect(text).toContain('33.333333333333336 $1.10')
    expect(check(make('<p>33.33333333333333 $1.10</p>'), text).outcome).toBe('passes')
    expect(check(make('<p>33.33333333333333 $1.1</p>'), text).outcome).toBe('fails')
  })

  test('a node inside other data is stored as a record', () => {
    const holding = (text) => ({ node: body(`<p title="${text}"></p>`) })
    const { text } = write(holding('33.333333333333336 $1.10'))
    expect(check(holding('33.33333333333333 $1.10'), text).outcome).toBe('passes')
    expect(check(holding('33.33333333333333 $1.1'), text).outcome).toBe('fails')
  })
})

const rect = (x, y = 2) => createElement('rect', { x, y })

test('bounds at the call apply to markup, and configured ones do not', () => {
  const { text } = write(rect(1.25))
  expect(check(rect(1.26), text, { abs: 0.02 }).outcome).toBe('passes')
  expect(check(rect(1.25, 3), text, { abs: 5 }).outcome).toBe('fails')
  const restore = configure({ abs: 0.02 })
  const { outcome } = check(rect(1.26), text)
  restore()
  expect(outcome).toBe('fails')
})

test('a failure is a diff of what really changed', () => {
  expect(check(rect(33.33333333333333, 3), write(rect(100 / 3)).text).message).toBe(
    `expect(received).toMatchSnapshotApprox()

Snapshot "t 1" does not match.

- Snapshot
+ Received

  <rect
    x={33.333333333333336}
-   y={2}
+   y={3}
  />

If the change is intended, run with -u to replace it.`,
  )
})

describe("a test renderer's tree", () => {
  const tree = (x) =>
    Object.defineProperty({ type: 'a', props: { x }, children: null }, '$$typeof', {
      value: Symbol.for('react.test.json'),
    })
  const asData = 'approx/1 { "type": "a", "props": { "x": 1.5 }, "children": null }'

  test('is compared with an entry that holds it as data, until -u has reason to replace that', () => {
    expect(check(tree(1.5 + 1e-12), asData, undefined, 'all')).toMatchObject({ outcome: 'passes', text: asData })
    expect(check(tree(2.5), asData).message).toContain('props.x')
    expect(check(tree(2.5), asData, undefined, 'all').text).toBe('<a\n  x={2.5}\n/>')
  })

  test('is stored as data under `paths`', () => {
    expect(write(tree(1.5), { paths: { 'props.x': { abs: 1 } } }).text).toBe(asData)
  })
})

test.each([0.001, 'true', null, { epsilon: 1 }, { wholeNumbers: 'close' }, { abs: -1 }])(
  'configure refuses tolerantSnapshots: %j',
  (tolerantSnapshots) => expect(() => configure({ tolerantSnapshots })).toThrow(/^expect-approx: /),
)

test.each([JSON.stringify, String])('a serializer that takes every object does not blind us: %s', (serialize) => {
  const run = (html, entry) =>
    inRun(
      'new',
      (x) => {
        x.getState().snapshotState.snapshotFormat = { plugins: [{ test: () => true, serialize: (v) => serialize(v) }] }
        x(JSDOM.fragment(html).firstChild).toMatchSnapshotApprox()
      },
      entry,
    )
  const { text } = run('<p>a</p>')
  expect([run('<p>a</p>', text).outcome, run('<p>b</p>', text).outcome]).toEqual(['passes', 'fails'])
})
