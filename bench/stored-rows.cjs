// Tables, read from a file and compared. The baseline only splits the text and calls Number.
const { readFileSync, writeFileSync } = require('node:fs')
const { join } = require('node:path')
const data = require('./data.cjs')

const NAMES = [...'abcdefghij']

function inRows(numbers) {
  const width = NAMES.length
  return Array.from({ length: numbers.length / width }, (_, row) => numbers.slice(row * width, (row + 1) * width))
}

function* tableRows(expect, folder) {
  for (const power of [5, 6]) {
    const [rows, stored] = data.numbers(10 ** power).map(inRows)
    const file = join(folder, 'table.csv')
    writeFileSync(file, [NAMES, ...stored].join('\n'))
    const split = () =>
      readFileSync(file, 'utf8')
        .split('\n')
        .map((line) => line.split(',').map(Number))
    const layouts = {
      rows,
      records: rows.map((row) => Object.fromEntries(NAMES.map((name, i) => [name, row[i]]))),
      columns: Object.fromEntries(NAMES.map((name, i) => [name, Float64Array.from(rows, (row) => row[i])])),
    }
    for (const [layout, received] of Object.entries(layouts)) {
      const compare = () => expect(received).toMatchFileApprox(file)
      yield [`table of 1e${power} numbers, as ${layout}`, compare, 'split, Number', split, power === 6 ? 2 : undefined]
    }
  }
}

module.exports = { tableRows }
