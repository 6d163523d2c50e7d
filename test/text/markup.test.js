import { compare, formatReport } from 'expect-approx'
import { Window } from 'happy-dom'
import { expect, test } from 'vitest'

const { document } = new Window()

function svg(markup) {
  const holder = document.createElement('div')
  holder.innerHTML = `<svg>${markup}</svg>`
  return holder
}

test('an attribute has the peak of the whole markup', () => {
  const pass = (markup) => compare(svg(markup('0')), svg(markup('6.123233995736766e-15'))).pass
  expect(pass((x) => `<circle cx="${x}"></circle><path d="M0,-100"></path>`)).toBe(true)
  expect(pass((x) => `<circle cx="${x}"></circle>`)).toBe(false)
})

test('a message shows the numbers that were received, where the first difference is not drift', () => {
  const path = (x, flags, y) => svg(`<path d="M${x},0${'L1,1'.repeat(20)}A9,9,0,${flags},9,${y}"></path>`)
  const message = formatReport(compare(path(0.5, '1,0', 9.5), path(0.25, '0,1', 9.4), { abs: 1 }))
  expect(message).toContain('A9,9,0,1,0,9,9.5"')
  expect(message).toContain('A9,9,0,0,1,9,9.4"')
})
