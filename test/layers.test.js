import { readdirSync, readFileSync } from 'node:fs'
import { posix } from 'node:path'
import { expect, test } from 'vitest'

const LAYERS = ['base', 'float', 'tolerance', 'compare', 'report', 'snapshot', 'matchers', 'entries']
const layerOf = (path) => LAYERS.indexOf(path.split('/')[0])

const files = readdirSync('src', { recursive: true })
  .filter((path) => path.endsWith('.ts'))
  .map((path) => ({ path: path.replaceAll('\\', '/'), text: readFileSync(`src/${path}`, 'utf8') }))

const importsOf = ({ path, text }, pattern) =>
  [...text.matchAll(pattern)].map((match) => `${posix.join(posix.dirname(path), match[1])}.ts`)

test('imports point one way through the layers', () => {
  const upward = (file) => importsOf(file, /from '(\.[^']+)'/g).filter((target) => layerOf(target) > layerOf(file.path))
  expect(files.filter((file) => layerOf(file.path) < 0 || upward(file).length > 0).map(({ path }) => path)).toEqual([])
})

test('no files import each other at run time', () => {
  const left = new Map(files.map((file) => [file.path, importsOf(file, /^import (?!type )[^']+'(\.[^']+)'/gm)]))
  for (let size = 0; size !== left.size; ) {
    size = left.size
    for (const [path, targets] of left) if (!targets.some((target) => left.has(target))) left.delete(path)
  }
  expect([...left.keys()]).toEqual([])
})

test("only one file uses Node's built-ins", () => {
  expect(files.filter(({ text }) => text.includes("'node:")).map(({ path }) => path)).toEqual(['snapshot/files.ts'])
})
