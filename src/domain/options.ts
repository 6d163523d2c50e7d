// The domain as users write it, and as it is once checked.
import { badRange, badType, MAX_SAMPLES, mention, pastLimit, plural } from '../base'
import { roundTo } from '../float'
import { checkFlag, checkKeys, checkNumber, type Given } from '../options'
import type { Rule } from '../tolerance'
import { Argument } from './argument'

/** The values of one argument, ends included: `[min, max]`, or an object that says more. */
export type Interval =
  | readonly number[]
  | {
      min: number
      max: number
      /** Only whole numbers. Default: `false`. */
      integer?: boolean | undefined
      /** What a failure calls the argument. Default: `x`, `y`, `z`. */
      name?: string | undefined
    }

export interface CheckedDomain {
  /** With no `over`, these only span the inputs of `at`. */
  readonly args: readonly Argument[]
  readonly at: readonly (readonly number[])[]
  /** How many inputs to make. 0 with no `over`. */
  readonly samples: number
  readonly signedZero: boolean
}

const DEFAULT_SAMPLES = 2000

const nameOf = (index: number, arity: number): string => (arity <= 3 ? 'xyz'[index] : `x${index + 1}`)

function checkInterval(given: unknown, option: string, usualName: string, { format }: Rule): Argument {
  const isPair = Array.isArray(given) && given.length === 2
  if (!isPair && (Array.isArray(given) || typeof given !== 'object' || given === null)) {
    const found = Array.isArray(given) ? `a list of ${plural(given.length, 'item')}` : mention(given)
    throw badType(`\`${option}\` must be [min, max] or { min, max }, but was ${found}.`)
  }
  const fields = isPair ? { min: given[0], max: given[1] } : given
  const { name = usualName, ...rest } = checkKeys(fields, ['min', 'max', 'integer', 'name'], `\`${option}\``)
  const [min, max] = (['min', 'max'] as const).map((end, n) =>
    checkNumber(isPair ? `${option}[${n}]` : `${option}.${end}`, rest[end], Number.isFinite, 'finite'),
  )
  if (min > max) throw badRange(`\`${option}\` runs backwards, from ${min} to ${max}. Give the smaller end first.`)
  if (typeof name !== 'string' || name === '')
    throw badType(`\`${option}.name\` must be a word, but was ${mention(name)}.`)
  const integer = checkFlag(`${option}.integer`, rest.integer ?? false)
  const argument = new Argument(name, min, max, integer, format)
  if (argument.min <= argument.max) return argument
  throw badRange(`\`${option}\` holds no ${integer ? 'whole number' : format.name} from ${min} to ${max}.`)
}

function checkOver(over: unknown, rule: Rule): Argument[] {
  if (!Array.isArray(over) || !over.some((item) => typeof item === 'object' && item !== null))
    return [checkInterval(over, 'over', 'x', rule)]
  return Array.from(over, (given, n) => checkInterval(given, `over[${n}]`, nameOf(n, over.length), rule))
}

function checkAt(at: unknown, arity: number | undefined, { format }: Rule): number[][] {
  const listed = (value: unknown): value is unknown[] =>
    Array.isArray(value) || (ArrayBuffer.isView(value) && 'length' in value)
  if (!listed(at)) throw badType(`\`at\` must be a list of inputs, but was ${mention(at)}.`)
  const inputs = Array.from(at, (input, n) =>
    Array.from(listed(input) ? input : [input], (x) => {
      if (typeof x === 'number') return roundTo(x, format)
      throw badType(`\`at[${n}]\` must be a number or a list of numbers, but holds ${mention(x)}.`)
    }),
  )
  const wanted = arity ?? Math.max(inputs[0]?.length, 1)
  const odd = inputs.findIndex((args) => args.length !== wanted)
  if (odd < 0) return inputs
  throw badType(`\`at[${odd}]\` has ${plural(inputs[odd].length, 'argument')}, where each input needs ${wanted}.`)
}

function spanOf(at: readonly number[][], index: number, { format }: Rule): Argument {
  const finite = at.map((args) => args[index]).filter(Number.isFinite)
  const [min, max] = [Math.min, Math.max].map((pick) => finite.reduce((a, b) => pick(a, b), finite[0] ?? 0))
  return new Argument(nameOf(index, at[0].length), min, max, finite.every(Number.isInteger), format)
}

export function checkDomain({ over, at = [], samples }: Given, rule: Rule): CheckedDomain {
  const isCount = (x: number): boolean => Number.isInteger(x) && x >= 1
  const count =
    samples === undefined ? DEFAULT_SAMPLES : checkNumber('samples', samples, isCount, 'a whole number, at least 1')
  if (count > MAX_SAMPLES) throw pastLimit('`samples`', MAX_SAMPLES, 'inputs')
  const args = over === undefined ? undefined : checkOver(over, rule)
  const inputs = checkAt(at, args?.length, rule)
  if (args) return { args, at: inputs, samples: count, signedZero: rule.signedZero }
  if (inputs.length === 0)
    throw badType('toApproximate needs inputs: a domain such as { over: [0, 1] }, or a list in `at`.')
  return { args: inputs[0].map((_, n) => spanOf(inputs, n, rule)), at: inputs, samples: 0, signedZero: false }
}
