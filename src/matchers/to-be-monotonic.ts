import { badType, mention } from '../base'
import { type Change, changedContext, checkOrder, type Order } from '../compare'
import type { Findings } from '../findings'
import { parseGiven } from '../options'
import { checkChoice, checkFlag, checkKeys, EXACT, type Given, refusePeak, TOLERANCE_KEYS } from '../tolerance'
import { read } from '../values'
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

  const context = changedContext(parsed, {}, {})
  const findings = checkOrder(received, order, context)
  // An iterator is used up, and under `strict` a wider bound only fails more.
  const repeatable = (): boolean => !order.strict && read(received, context.settings.adapters).kind !== 'unreadable'
  const again = (change: Change): Findings => checkOrder(received, order, changedContext(parsed, {}, change))
  const wanted = `${order.strict ? 'strictly ' : ''}${order.sign > 0 ? 'increasing' : 'decreasing'}`
  const needsAgain = (findings.failed > 0 || this.isNot) && repeatable()
  return answer(
    this,
    { name: NAME, hasExpected: false, args: [first, second] },
    { findings, context, again: needsAgain ? again : undefined },
    (matched) => {
      if (matched) return `The sequence is ${wanted}, but should not be.`
      return findings.verdict === 'differ' ? `The sequence is not ${wanted}.` : undefined
    },
  )
}
