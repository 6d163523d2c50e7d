import { badRange, badType } from '../base'
import { compareDeeply } from '../compare'
import { Complex, orderOf, type Real } from '../float'
import { type ParsedOptions, parseOptions, refusePeak, TOLERANCE_KEYS } from '../options'
import { show } from '../report'
import { Broadcast, type ReadingOf } from '../values'
import { answer, type Host, type Result } from './host'
import { readArgument } from './numeric'

const NAME = 'toBeBetweenApprox'
const KEYS = [...TOLERANCE_KEYS, 'adapters', 'outliers', 'paths']

function readEnd(end: string, value: unknown, parsed: ParsedOptions): ReadingOf<'number'> & { value: Real } {
  const reading = readArgument(value, parsed)
  if (reading.kind !== 'number' || reading.value instanceof Complex) {
    throw badType(`\`${end}\` of ${NAME} must be a real number, but was ${show(value)}.`)
  }
  if (Number.isNaN(reading.value))
    throw badRange(`\`${end}\` of ${NAME} is NaN. For a range without that end, use an infinity.`)
  return { ...reading, value: reading.value }
}

export function toBeBetweenApprox(
  this: Host,
  received: unknown,
  min: unknown,
  max: unknown,
  options?: unknown,
): Result {
  const parsed = parseOptions(options, NAME, KEYS)
  refusePeak(parsed.settings, NAME, 'there is no expected array')
  const [low, high] = [readEnd('min', min, parsed), readEnd('max', max, parsed)]
  if (orderOf(low.value, high.value) > 0)
    throw badRange(`\`min\` of ${NAME}, ${show(min)}, is above \`max\`, ${show(max)}. Swap them?`)
  const comparison = compareDeeply(received, new Broadcast(low.value, low, high.value), parsed, { numeric: true })
  return answer(this, { name: NAME, hasExpected: false, args: [min, max, options] }, comparison, (matched) =>
    matched ? 'Received is in the range, but should not be.' : undefined,
  )
}
