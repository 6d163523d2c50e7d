// Huge reference files, for test/compare/limit-cases.cjs. Each gives a function of `expect`.
const { mkdtempSync, rmSync, writeFileSync } = require('node:fs')
const { tmpdir } = require('node:os')
const { join } = require('node:path')

function against(name, text, received, options) {
  const folder = mkdtempSync(join(tmpdir(), 'expect-approx-'))
  process.on('exit', () => rmSync(folder, { recursive: true }))
  const file = join(folder, name)
  writeFileSync(file, text)
  return (expect) => expect(received).toMatchFileApprox(file, options)
}

/** `shift` is added to the last number of received. */
function table(columns, shift) {
  const block = Array.from({ length: 1000 }, (_, i) => Math.sin(i + 1))
  const text = block.map((x, i) => x + ((i + 1) % columns ? ',' : '\n')).join('')
  const data = new Float64Array(1e7).map((_, i) => block[i % 1000])
  data[1e7 - 1] += shift
  return against('a.csv', Buffer.alloc(1e4 * text.length, text), require('ndarray')(data, [1e7 / columns, columns]))
}

const blankLines = (name) => against(name, Buffer.alloc(15e7, '\n').fill('1', 15e7 - 1), [1])

module.exports = {
  passes: {
    'a table of 1e7 cells against a tensor': () => table(2, 0),
    '150 MB of blank lines as .jsonl': () => blankLines('a.jsonl'),
    '150 MB of blank lines as .csv': () => blankLines('a.csv'),
  },
  fails: {
    'a table of 1e7 cells against a tensor, with one wrong': () => table(2, 1),
  },
}
