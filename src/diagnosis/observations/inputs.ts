// `condition`, for a list of records or a record of columns. Its inputs are the fields that match in every row.
import { count, type Step, stepText } from '../../base'
import { agree, type Comparison } from '../../compare'
import { pathText } from '../../findings'
import { condition } from '../condition/condition'
import type { InputColumn } from '../condition/facts'
import { firstOf, type Placed } from '../hint'
import { nodesOnTheWay, type PairNode } from '../nodes'
import { MAX_CHANNELS } from '../view/axes'
import type { Numbers } from '../view/numbers'

const MAX_ROWS = 4096
const MAX_FIELDS = 48
const MAX_NESTING = 3

/** A list with an item for each row. */
type NamedList = readonly [name: string, list: PairNode]

/** The steps from an item to each of its fields. */
function fieldsOf(node: PairNode, nesting = 0): Step[][] {
  const steps = node.length <= MAX_CHANNELS ? [...Array(node.length).keys()] : node.keys.slice(0, MAX_FIELDS)
  if (steps.length === 0 || nesting === MAX_NESTING) return [[]]
  return steps.flatMap((step) => fieldsOf(node.child(step), nesting + 1).map((rest) => [step, ...rest]))
}

/** Undefined if the field misses in some row, or is the same in all. */
function valuesOf(list: PairNode, steps: readonly Step[], rows: number): InputColumn['values'] | undefined {
  const values: InputColumn['values'][number][] = []
  for (let row = 0; row < rows; row++) {
    const { received, expected, context } = steps.reduce((node, step) => node.child(step), list.child(row)).pair
    if (Object(received) === received || typeof received === 'symbol' || context.ignored) return undefined
    if (!Object.is(received, expected) && !agree(received, expected, context)) return undefined
    values.push(typeof received === 'bigint' ? Number(received) : (received as string))
  }
  return values.some((value) => !Object.is(value, values[0])) ? values : undefined
}

function markMisses(missed: Uint8Array, numbers: Numbers, list: PairNode): void {
  const part = numbers.part.find(list.path)
  if (!part) return
  const mark = (row: number, start: number, size: number): void => {
    missed[row] ||= Number(numbers.nextMiss(start, start + size) < start + size)
  }
  const stride = part.size / list.length
  if (part.axes?.[0]?.length === list.length)
    for (const row of missed.keys()) mark(row, part.start + row * stride, stride)
  // Rows without numbers are not among the children.
  else for (const { at, start, size } of part.children()) if (typeof at?.step === 'number') mark(at.step, start, size)
}

function conditionOn(numbers: Numbers, table: PairNode, columns: readonly NamedList[]): Placed | undefined {
  const { length } = columns[0][1]
  const missed = new Uint8Array(Math.min(length, MAX_ROWS))
  for (const [, list] of columns) markMisses(missed, numbers, list)
  if (!missed.includes(0) || !missed.includes(1)) return undefined
  const fields = columns.flatMap(([name, list]) => fieldsOf(list.child(0)).map((steps) => ({ name, list, steps })))
  const inputs = fields.slice(0, MAX_FIELDS).flatMap(({ name, list, steps }) => {
    const values = valuesOf(list, steps, missed.length)
    return values ? [{ name: (name + steps.map(stepText).join('')).replace(/^\./, ''), values }] : []
  })
  const clue = condition(inputs, missed, 'row')
  const among = length > MAX_ROWS ? `in the first ${count(MAX_ROWS)} rows, ` : ''
  return clue && { ...clue, text: among + clue.text, paths: [pathText(table.path)] }
}

export function conditionIn(comparison: Comparison, numbers: Numbers): Placed | undefined {
  const way = nodesOnTheWay(comparison, comparison.findings.kept[0].path)
  return firstOf(way.slice(0, -1).entries(), ([n, list]) => {
    if (Number.isNaN(list.length) || way.slice(0, n + 1).some((node) => node.isRearranged)) return undefined
    if (way[n + 1].keys.length > 0) return conditionOn(numbers, list, [['', list]])
    const record = way[n - 1]
    const columns = (record?.keys ?? [])
      .slice(0, MAX_FIELDS)
      .map((key): NamedList => [stepText(key), record.child(key)])
    const beside = columns.filter(([, column]) => column.length === list.length && !column.isRearranged)
    return beside.length > 1 && conditionOn(numbers, record, beside)
  })
}
