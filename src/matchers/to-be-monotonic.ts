import { badType, mention } from '../base'
import { compareOrder, type Order } from '../compare'
import {
  checkChoice,
  checkFlag,
  checkKeys,
  EXACT,
  type Given,
  parseGiven,
  refusePeak,
  TOLERANCE_KEYS,
} from '../options'
import { answer, type Host, type Result } from './host'

const NAME = 'toBeMonotonic'
const KEYS = [...TOLERANCE_KEYS, 'direction', 'strict', 'by', 'adapters']

function readOrder(first: unknown, { direction, strict, by }: Given): Order {
  const directions = [first, direction].filter((given) => given !== undefined)
  for (const given of directions) checkChoice('direction', given, ['increasing', 'decreasing'])
  if (new Set(directions).size > 1)
    throw badType(`${NAME} was given \`direction\` twice, as ${mention(first)} and as ${mention(direction)}.`)
  if (!['undefined', 'string', 'number', 'symbol', 'function'].includes(typeof by)) {
    throw badType(`\`by\` must be a key or a function, but was ${mention(by)}.`)
  }
  return {
    sign: directions[0] === 'decreasing' ? -1 : 1,
    strict: strict !== undefined && checkFlag('strict', strict),
    by: by as Order['by'],
  }
}

export function toBeMonotonic(this: Host, received: unknown, first?: unknown, second?: unknown): Result {
  const optionsFirst = typeof first === 'object' || typeof first === 'number'
  if (optionsFirst && second !== undefined)
    throw badType(`${NAME} takes a direction and then options, or options alone.`)
  const given = checkKeys(optionsFirst ? first : second, KEYS, NAME)
  const order = readOrder(optionsFirst ? undefined : first, given)
  const parsed = parseGiven(given)
  refusePeak(parsed.settings, NAME, 'there is no expected array')
  parsed.settings.bounds ??= EXACT

  const comparison = compareOrder(received, order, parsed)
  const wanted = `${order.strict ? 'strictly ' : ''}${order.sign > 0 ? 'increasing' : 'decreasing'}`
  return answer(this, { name: NAME, hasExpected: false, args: [first, second] }, comparison, (matched) => {
    if (matched) return `The sequence is ${wanted}, but should not be.`
    return comparison.findings.verdict === 'differ' ? `The sequence is not ${wanted}.` : undefined
  })
}
