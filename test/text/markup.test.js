import { compare } from 'expect-approx'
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
