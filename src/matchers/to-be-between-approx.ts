import { badRange, badType } from '../base/errors'
import { compareDeeply } from '../compare/comparison'
import { type Layer, parseOptions } from '../compare/options/layer'
import type { ReadingOf } from '../compare/values/reading'
import { Every } from '../compare/walk/every'
import { Complex, orderOf, type Real } from '../float/numeric'
import { show } from '../report/values'
import { refusePeak } from '../tolerance/check'
import { TOLERANCE_KEYS } from '../tolerance/options'
import { answer, type Host, type Result } from './host'
import { readArgument } from './numeric'

const NAME = 'toBeBetweenApprox'
const KEYS = [...TOLERANCE_KEYS, 'adapters', 'outliers', 'paths']

function readEnd(end: string, value: unknown, layer: Layer): ReadingOf<'number'> & { value: Real } {
  const reading = readArgument(value, layer)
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
  const layer = parseOptions(options, NAME, KEYS)
  refusePeak(layer.settings, NAME, 'there is no expected array')
  const [low, high] = [readEnd('min', min, layer), readEnd('max', max, layer)]
  if (orderOf(low.value, high.value) > 0)
    throw badRange(`\`min\` of ${NAME}, ${show(min)}, is above \`max\`, ${show(max)}. Swap them?`)
  const comparison = compareDeeply(received, new Every(low.value, low, high.value), layer, { numeric: true })
  return answer(this, { name: NAME, hasExpected: false, args: [min, max, options] }, comparison, (matched) =>
    matched ? 'Received is in the range, but should not be.' : undefined,
  )
}
