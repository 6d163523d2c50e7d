import { readdirSync, readFileSync } from 'node:fs'
import { posix } from 'node:path'
import { expect, test } from 'vitest'

// CONTRIBUTING.md has the same list, with each folder's job.
const LAYERS = [...readFileSync('CONTRIBUTING.md', 'utf8').matchAll(/^\| `(\w+)\/` \|/gm)].map((match) => match[1])
const topOf = (path) => path.split('/')[0]

const texts = new Map(
  readdirSync('src', { recursive: true })
    .filter((path) => path.endsWith('.ts'))
    .map((path) => [path.replaceAll('\\', '/'), readFileSync(`src/${path}`, 'utf8')]),
)

const imports = [...texts].flatMap(([from, text]) =>
  [...text.matchAll(/^(?:import|export) (type )?(?:\{[^}]*\}|\*|(?:\* as )?\w+) from '(\.[^']*)'/gm)].map(
    ([, type, name]) => {
      const target = posix.join(posix.dirname(from), name)
      return { from, to: texts.has(`${target}.ts`) ? `${target}.ts` : `${target}/index.ts`, runs: !type }
    },
  ),
)
const crossing = imports.filter(({ from, to }) => topOf(from) !== topOf(to))

/** What is left once everything that leads to no cycle is taken away. */
function cycles(edges) {
  const rest = edges.filter(([from, to]) => from !== to && edges.some(([next]) => next === to))
  return rest.length === edges.length ? [...new Set(rest.map((edge) => edge.join(' -> ')))] : cycles(rest)
}

test('imports point one way through the layers', () => {
  expect([...texts.keys()].filter((path) => !LAYERS.includes(topOf(path)))).toEqual([])
  expect(crossing.filter(({ from, to }) => LAYERS.indexOf(topOf(to)) > LAYERS.indexOf(topOf(from)))).toEqual([])
})

test('a layer is entered only through its index', () => {
  expect(crossing.length).toBeGreaterThan(0)
  expect(crossing.filter(({ to }) => to !== `${topOf(to)}/index.ts` && to !== 'hosts/audit/index.ts')).toEqual([])
})

test('no files import each other at run time', () => {
  expect(cycles(imports.filter(({ runs }) => runs).map(({ from, to }) => [from, to]))).toEqual([])
})

test('no two subfolders import each other', () => {
  const edges = imports.map(({ from, to }) => [posix.dirname(from), posix.dirname(to)])
  const siblings = ([from, to]) => from.includes('/') && posix.dirname(from) === posix.dirname(to)
  expect(cycles(edges.filter(siblings))).toEqual([])
})

test('no layer holds over a third of the source', () => {
  const sizeOf = (keep) => [...texts].reduce((sum, [path, text]) => sum + (keep(path) ? text.length : 0), 0)
  expect(LAYERS.filter((layer) => sizeOf((path) => topOf(path) === layer) > sizeOf(() => true) / 3)).toEqual([])
})

test("only one file uses Node's built-ins", () => {
  expect([...texts].filter(([, text]) => text.includes("'node:")).map(([path]) => path)).toEqual(['base/node.ts'])
})
