// Tables as people save them, each with the rows that it holds. Every row could be one by any reading of the manual.
import fc from 'fast-check'

const pick = fc.constantFrom
const sometimes = (arbitrary, otherwise, freq = 2) =>
  fc.oneof({ weight: 1, arbitrary }, { weight: freq, arbitrary: fc.constant(otherwise) })

const TITLES = [
  'Results',
  'Sweep results',
  'Results of the run',
  'Results of run 7',
  'Run 7, cold',
  '2026 results',
  'Gain: 3',
  '2026-01-31',
  '--------',
  '',
  '# a comment',
  '% a remark, in words',
  '#1.5,2.5',
]
const LABELS = ['Oslo', 'Rome', 'Bern', 'Riga', 'Kyiv', 'Baku']
const ODD_LABELS = [
  'New York',
  'Rio de Janeiro',
  '% change',
  '%RH',
  '#ff0000',
  '#f00',
  '#00ff0080',
  '#N/A',
  'Paris, TX',
]
const ODD_NUMBERS = ['-', '--', '?', '2.5x', '1.5*', '<0.01', '12%', '(3.75)', 'NA', 'None', '#DIV/0!', '***', '']

// These make a row look like a title, a header or a comment.
const oddCell = fc.oneof(
  fc.record({ label: pick(...ODD_LABELS) }),
  fc.record({ cell: pick(...ODD_NUMBERS), at: fc.nat() }),
  fc.record({ word: pick('n.d.', 'missing', 'm'), at: fc.nat() }),
)
const oddLength = fc.oneof(fc.record({ extra: pick('m', 'a remark', '7', '') }), fc.constant({ short: true }))

const description = fc.record({
  separator: pick(',', ', ', ';', '\t', ' ', '   '),
  end: pick('\n', '\n', '\r\n', '\r', '\n\n'),
  titles: fc.array(pick(...TITLES), { maxLength: 2 }),
  header: pick('none', 'none', 'row', 'row', 'comment'),
  labels: fc.boolean(),
  width: fc.integer({ min: 1, max: 4 }),
  step: pick(1, 100, 0.25),
  quotes: sometimes(fc.constant(true), false, 5),
  oddities: fc.tuple(fc.oneof(oddCell, oddCell, oddLength), sometimes(oddCell, {}), sometimes(oddCell, {})),
  // All rows begin with `%` but one, which may be ragged.
  marked: sometimes(fc.record({ but: fc.nat(2), odd: fc.oneof(oddLength, oddCell) }), undefined, 5),
  more: fc.nat(3),
  between: sometimes(pick('# note', '% a note in words', ''), undefined),
  options: fc.record(
    { skip: fc.constant(true), header: fc.constant(true), separator: fc.constant(true) },
    { requiredKeys: [] },
  ),
})

function cellsOf({ labels, width, step, separator }, row, { label, cell, word, at, extra, short }) {
  const numbers = Array.from({ length: width }, (_, column) => String((2 + row * width + column) * step))
  if (cell !== undefined && (cell !== '' || (width > 1 && separator !== ' ' && separator !== '   ')))
    numbers[at % width] = cell
  // A row that begins with text and has text above numbers is a header.
  if (word && !labels && width > 1) numbers[1 + (at % (width - 1))] = word
  if (short && width > 1) numbers.pop()
  if (extra !== undefined && (extra !== 'a remark' || !labels) && (width > 1 || labels)) numbers.push(extra)
  // Between blanks, `% change` does not fit as it stands, so it begins a comment.
  const name = label === '% change' && separator.trim() === '' && separator !== '\t' ? '%change' : label
  return labels ? [name ?? LABELS[row], ...numbers] : numbers
}

function build(table) {
  const { separator, end, titles, header, labels, width, quotes, oddities, more, between, options } = table
  const odds = table.marked
    ? oddities.map((_, row) => (row === table.marked.but ? table.marked.odd : { label: `%p${row}` }))
    : oddities
  // A ragged row is so only beside one that shows the columns beyond doubt, with a mark or without.
  const plain = table.marked ? 0 : 'extra' in oddities[0] || oddities[0].short ? more + 1 : more
  const rows = [...odds, ...Array(plain).fill({})].map((odd, row) => cellsOf(table, row, odd))
  const names = [...(labels ? ['name'] : []), ...['t', 'u', 'v', 'w'].slice(0, width)]
  const line = (cells) => cells.map((cell) => (quotes ? `"${cell}"` : cell)).join(separator)
  const top = { none: [], row: [line(names)], comment: [`# ${names.join(separator)}`] }[header]
  const lines = rows.map(line)
  if (between !== undefined) lines.splice(1, 0, between)
  const given = {
    skip: options.skip && titles.length * (end === '\n\n' ? 2 : 1),
    header: options.header && header !== 'none',
    separator: options.separator && separator[0],
  }
  return { text: [...titles, ...top, ...lines, ''].join(end), rows, names, header, table: given }
}

export const tables = description.map((table) => build(table.marked ? { ...table, labels: true } : table))
