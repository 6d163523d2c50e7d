// `condition`, for a list of records or a record of columns. Its inputs are the fields that match in every row.
import { count } from '../../base'
import { agree, type Comparison } from '../../compare'
import { type Pair, pathText } from '../../findings'
import { stepText } from '../../values'
import { condition, type InputColumn } from '../condition/condition'
import { firstOf, type Placed } from '../hint'
import { MAX_CHANNELS } from '../view/axes'
import { type Node, nodesOnTheWay } from '../view/nodes'

const MAX_ROWS = 4096
const MAX_FIELDS = 48
const MAX_NESTING = 3

type Cell = readonly [name: string, node: Node]

const matches = ({ received, expected, context }: Pair): boolean => agree(received, expected, context)

function leavesOf([name, node]: Cell, nesting = 0): Cell[] {
  const steps = node.length <= MAX_CHANNELS ? [...Array(node.length).keys()] : node.keys.slice(0, MAX_FIELDS)
  if (steps.length === 0 || nesting === MAX_NESTING) return [[name, node]]
  return steps.flatMap((step) => leavesOf([name + stepText(step), node.child(step)], nesting + 1))
}

function inputsIn(rows: readonly Cell[][]): InputColumn[] {
  const columns = new Map<string, unknown[] | undefined>()
  for (const [row, cells] of rows.entries()) {
    for (const [name, { pair }] of cells.flatMap((cell) => leavesOf(cell))) {
      if (!columns.has(name) && columns.size < MAX_FIELDS) columns.set(name, Array(rows.length).fill(undefined))
      const value = typeof pair.received === 'bigint' ? Number(pair.received) : pair.received
      const isInput = Object(value) !== value && typeof value !== 'symbol' && !pair.context.ignored
      const column = columns.get(name)
      if (column && isInput && (Object.is(pair.received, pair.expected) || matches(pair))) column[row] = value
      else if (column) columns.set(name, undefined)
    }
  }
  return [...columns]
    .filter(([, values]) => values?.some((value) => !Object.is(value, values[0])))
    .map(([name, values]) => ({ name: name.replace(/^\./, ''), values }) as InputColumn)
}

function conditionOn(table: Node, length: number, columns: readonly Cell[]): Placed | undefined {
  const rowAt = (_: unknown, row: number): Cell[] => columns.map(([name, column]) => [name, column.child(row)])
  const rows = Array.from({ length: Math.min(length, MAX_ROWS) }, rowAt)
  const missed = rows.map((cells) => cells.some(([, { pair }]) => !matches(pair)))
  const clue = missed.includes(false) && missed.includes(true) && condition(inputsIn(rows), missed, 'row')
  const among = length > MAX_ROWS ? `in the first ${count(MAX_ROWS)} rows, ` : ''
  return clue ? { ...clue, text: among + clue.text, paths: [pathText(table.path)] } : undefined
}

export function conditionIn(comparison: Comparison): Placed | undefined {
  const way = nodesOnTheWay(comparison, comparison.findings.kept[0].path)
  return firstOf(way.slice(0, -1).entries(), ([n, list]) => {
    const [record, item] = [way[n - 1], way[n + 1]]
    if (!Number.isFinite(list.length) || way.slice(0, n + 1).some((node) => node.isRearranged)) return undefined
    const columns = record?.keys.slice(0, MAX_FIELDS).map((key): Cell => [stepText(key), record.child(key)]) ?? []
    const beside = columns.filter(([, column]) => column.length === list.length && !column.isRearranged)
    if (item.keys.length > 0) return conditionOn(list, list.length, [['', list]])
    return beside.length > 1 && conditionOn(record, list.length, beside)
  })
}
