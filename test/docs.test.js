// Runs the manual. A `js` block must pass, or throw the `text` block right after it. One that names a file quotes it.
import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { dirname, join } from 'node:path'
import * as lib from 'expect-approx'
import { describe, expect, test, vi } from 'vitest'
import { attempt } from './support/cases.js'
import { write } from './support/stored.js'

const PAGES = ['README.md', 'CONTRIBUTING.md', ...readdirSync('docs').map((name) => `docs/${name}`)]
const BLOCK = /^```js(?: (\S+))?\n(.*?)^```\n(?:\n```(text|snap)\n(.*?)\n```$)?/gms
const squeezed = (text) => text.replace(/\s+/g, ' ').trim()
const load = (name) => (name === 'expect-approx' ? lib : createRequire(import.meta.url)(name))

function runBlock(code, expectIn = expect) {
  const body = code.replace(/^import (\{[^}]+\}|\w+) from ('[^']+')$/gm, 'const $1 = load($2)')
  return attempt(() => new Function('expect', 'vi', 'load', body)(expectIn, vi, load))
}

describe.each(PAGES)('%s', (page) => {
  const text = readFileSync(page, 'utf8')

  for (const { 1: file, 2: code, 3: kind, 4: shown, index } of text.matchAll(BLOCK)) {
    test(`the block at line ${text.slice(0, index).split('\n').length}`, () => {
      if (file) expect(squeezed(readFileSync(file, 'utf8'))).toContain(squeezed(code))
      else if (kind === 'snap') {
        const storing = (value) => ({
          toMatchSnapshotApprox: (options) => expect(write(value, options).text).toBe(shown),
        })
        expect(runBlock(code, storing).message).toBe('')
      } else expect(runBlock(code).message).toBe(shown ?? '')
    })
  }

  test('its links lead somewhere', () => {
    const broken = [...text.matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]+))?\)/g)].filter(([, path, anchor]) => {
      const target = path ? join(dirname(page), path) : page
      if (!existsSync(target)) return true
      const slugs = () =>
        readFileSync(target, 'utf8')
          .match(/^#+ .*/gm)
          .map((line) =>
            line
              .toLowerCase()
              .replace(/^#+ |[^\w -]/g, '')
              .replaceAll(' ', '-'),
          )
      return anchor !== undefined && !slugs().includes(anchor)
    })
    expect(broken.map(([link]) => link)).toEqual([])
  })
})

test('the manual names every export and every matcher', () => {
  const manual = PAGES.map((page) => readFileSync(page, 'utf8')).join('\n')
  expect([...Object.keys(lib), ...Object.keys(lib.matchers)].filter((name) => !manual.includes(`\`${name}`))).toEqual(
    [],
  )
})

test('the page of limits states those of the source', () => {
  const figures = [
    ...readFileSync('src/base/limits.ts', 'utf8').matchAll(/^export const MAX_(?!MESSAGE)\w+ = ([\d_]+)/gm),
  ]
  expect(figures.length).toBeGreaterThan(0)
  for (const [, figure] of figures)
    expect(readFileSync('docs/limits.md', 'utf8')).toContain(` ${figure.replaceAll('_', ',')} `)
})
