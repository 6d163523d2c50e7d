// The simple facts that hold in every one of some rows of inputs, each with the bits that it takes to state.
import { inert, mention, typed } from '../../base'

/** One input, in every row. Values other than numbers are only tested for equality. */
export interface InputColumn {
  readonly name: string
  readonly values: ArrayLike<number | string | boolean | null | undefined>
}

type Relation = '=' | '≠' | '<' | '≥' | '>' | '≤' | 'is' | 'is not'

/** A bound on a column, or on its magnitude, that was read from the rows. */
export interface Edge {
  readonly column: number
  readonly absolute: boolean
  /** 1 for an upper bound, -1 for a lower one. */
  readonly side: 1 | -1
  /** The row that lies on it. */
  readonly row: number
  at(row: number): number
}

export interface Fact {
  readonly subject: string
  readonly relation: Relation
  readonly object: string
  readonly cost: number
  readonly edge?: Edge
  holds(row: number): boolean
}

export const COMPARISONS = {
  '=': (a: number, b: number) => a === b,
  '≠': (a: number, b: number) => a !== b,
  '<': (a: number, b: number) => a < b,
  '>': (a: number, b: number) => a > b,
  '≤': (a: number, b: number) => a <= b,
  '≥': (a: number, b: number) => a >= b,
}
const RELATIONS = Object.keys(COMPARISONS) as (keyof typeof COMPARISONS)[]

const KINDS: readonly (readonly [Relation, string, (x: number) => boolean])[] = [
  ['is', 'even', (x) => x % 2 === 0],
  ['is', 'odd', (x) => Math.abs(x % 2) === 1],
  ['is', 'a whole number', (x) => x % 1 === 0],
  ['is not', 'a whole number', (x) => x % 1 !== 0],
  ['is', 'a half', (x) => Math.abs(x % 1) === 0.5],
  ['is not', 'a half', (x) => Math.abs(x % 1) !== 0.5],
  ['is not', 'even', (x) => x % 2 !== 0],
  ['is not', 'odd', (x) => Math.abs(x % 2) !== 1],
  ['is', '-0', (x) => Object.is(x, -0)],
]

/** The bits that say which form a fact has, beside those for its column and its value. */
const FORM = 3
/** With more columns than this, none is compared with another. */
const MAX_RELATED = 8
/** With more values than this, a column is no list of cases. */
const MAX_CASES = 8

function valuesIn({ values }: InputColumn, rows: readonly number[], most: number): unknown[] {
  const seen = new Set<unknown>()
  for (let n = 0; n < rows.length && seen.size <= most; n++) seen.add(values[rows[n]])
  return [...seen]
}

function* equalities(column: InputColumn, rows: readonly number[], others: readonly number[]): Generator<Fact> {
  const [own, foreign] = [valuesIn(column, rows, 1), valuesIn(column, others, MAX_CASES)]
  if (own.length > 1 && foreign.length > MAX_CASES) return
  const cost = FORM + Math.log2(new Set([...valuesIn(column, rows, 4096), ...valuesIn(column, others, 4096)]).size)
  const fact = (value: unknown, equal: boolean): Fact => ({
    subject: inert(column.name, 40),
    relation: equal ? '=' : '≠',
    object: typeof value === 'number' ? typed(value) : mention(value),
    cost,
    holds: (row) => (column.values[row] === value || Object.is(column.values[row], value)) === equal,
  })
  if (own.length === 1) yield fact(own[0], true)
  if (foreign.length <= MAX_CASES) for (const value of foreign) yield fact(value, false)
}

/** Gives NaN for what is no number. */
function reader({ values }: InputColumn): (row: number) => number {
  return (row) => (typeof values[row] === 'number' ? values[row] : NaN)
}

function* ofNumbers(columns: readonly InputColumn[], column: number, rows: readonly number[]): Generator<Fact> {
  const x = reader(columns[column])
  const subject = inert(columns[column].name, 40)
  for (const relation of RELATIONS) {
    const test = COMPARISONS[relation]
    yield { subject, relation, object: '0', cost: FORM, holds: (row) => test(x(row), 0) }
    for (const other of columns.length > MAX_RELATED ? [] : columns.slice(column + 1)) {
      const [y, cost] = [reader(other), FORM + Math.log2(2 * columns.length)]
      if (rows.some((row) => Number.isNaN(y(row)))) continue
      yield { subject, relation, object: inert(other.name, 40), cost, holds: (row) => test(x(row), y(row)) }
    }
  }
  for (const [relation, object, test] of KINDS)
    yield { subject, relation, object, cost: FORM + 0.5, holds: (row) => test(x(row)) }
  for (const absolute of [false, true]) {
    const at = absolute ? (row: number): number => Math.abs(x(row)) : x
    for (const side of [-1, 1] as const) {
      const row = rows.reduce((last, next) => (side * at(next) > side * at(last) ? next : last))
      const bound = side * at(row)
      yield {
        subject: absolute ? `|${subject}|` : subject,
        relation: side > 0 ? '≤' : '≥',
        object: typed(at(row)),
        cost: FORM + Number(absolute) + Math.log2(columns[column].values.length),
        edge: { column, absolute, side, row, at },
        holds: (other) => side * at(other) <= bound,
      }
    }
  }
}

/** `isOrdered` says which columns may be taken as numbers. Of two facts that say the same, the plainer is first. */
export function factsOf(
  columns: readonly InputColumn[],
  rows: readonly number[],
  others: readonly number[],
  isOrdered: (column: InputColumn) => boolean,
): Fact[] {
  const ordered = columns.map((column) => (isOrdered(column) ? column : { name: column.name, values: [] }))
  return columns
    .flatMap((column, n) => [
      ...(ordered[n] === column ? ofNumbers(ordered, n, rows) : []),
      ...equalities(column, rows, others),
    ])
    .filter(({ holds }) => rows.every(holds))
    .map((fact) => ({ ...fact, cost: fact.cost + Math.log2(columns.length) }))
}
