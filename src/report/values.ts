// Prints values briefly. Whatever the value, the text is short, inert, and made without throwing.
import { clip, IDENTIFIER, inert, MapKey, mention, numberText, quote, type Step, stepText, typed } from '../base'
import { isHostMatcher } from '../context'
import { Complex, Exact, type Numeric, toDouble } from '../float'
import type { Adapter } from '../options'
import {
  childrenOf,
  classOf,
  type Fields,
  isList,
  isObject,
  isoText,
  Known,
  type Reading,
  read,
  Tensor,
} from '../values'

const MAX_PRINTED_ITEMS = 6
const PRINTED_LEVELS = 3

export function showNumber(x: Numeric): string {
  if (x instanceof Complex) {
    const im = numberText(x.im)
    return `${numberText(x.re)}${im.startsWith('-') ? '' : '+'}${im}i`
  }
  if (x instanceof Exact) return x.text ?? numberText(toDouble(x))
  return typeof x === 'bigint' ? `${x}n` : numberText(x)
}

function labelOf(value: unknown, reading: Reading): string {
  if (reading.value instanceof Tensor) return `Tensor ${reading.value.dtype.name} (${reading.value.shape.join(', ')})`
  if ('label' in reading) return reading.label
  if (value instanceof Known) return reading.kind === 'unreadable' ? 'unreadable' : ''
  const name = isObject(value) ? inert(classOf(value).name, 40) : ''
  return name === 'Object' || name === 'Array' ? '' : name
}

function showMatcher(matcher: object): string {
  const { toAsymmetricMatcher, sample } = matcher as {
    toAsymmetricMatcher?: (options: object) => unknown
    sample?: unknown
  }
  if (typeof toAsymmetricMatcher === 'function') return inert(String(toAsymmetricMatcher.call(matcher, {})))
  return `${inert(String(matcher))}${sample === undefined ? '' : `<${show(sample)}>`}`
}

/** A DOM node, as its tag or its text. */
function showNode({ '#name': name, '#data': data }: Fields): string {
  return typeof data === 'string' ? `${inert(String(name), 40)} ${mention(data)}` : `<${inert(String(name), 40)}>`
}

export class Printer {
  constructor(
    private readonly adapters?: readonly Adapter[],
    private readonly number: (x: number) => string = numberText,
  ) {}

  print(value: unknown, width = 60): string {
    try {
      return clip(this.value(value, 0), width)
    } catch {
      return '[cannot be printed]'
    }
  }

  private value(value: unknown, depth: number): string {
    if (typeof value === 'number') return this.number(value)
    if (isHostMatcher(value)) return showMatcher(value)
    const reading = read(value, this.adapters)
    const label = labelOf(value, reading)
    switch (reading.kind) {
      case 'number':
        return inert(showNumber(reading.value), 200)
      case 'atom':
        return typeof reading.value === 'function'
          ? `[Function ${inert(String(reading.value.name) || 'anonymous', 40)}]`
          : mention(reading.value)
      case 'date':
        return Number.isNaN(reading.value) ? 'Invalid Date' : isoText(reading)
      case 'boxed':
        return `${label}(${mention(reading.value)})`
      case 'text':
        return `${label} ${inert(reading.value, 200)}`
      case 'bytes':
        return `${label}(${reading.value.length})`
      // Printing must not use up an iterable.
      case 'iterable':
        return `${label || 'Iterable'} {…}`
      case 'unreadable':
        return `${label} {…}`.trim()
      case 'error':
        return `${inert(String(reading.value.name), 40)}(${mention(reading.value.message)})`
      default:
        if (reading.kind === 'record' && reading.printed) return showNode(reading.value)
        return `${label} ${this.contents(reading, depth)}`.trim()
    }
  }

  private contents(reading: Reading, depth: number): string {
    const listed = isList(reading)
    const items: string[] = []
    for (const [step, child] of childrenOf(reading)) {
      if (depth === PRINTED_LEVELS || items.length === MAX_PRINTED_ITEMS) {
        items.push('…')
        break
      }
      const key = listed || reading.kind === 'set' ? '' : this.key(step, depth)
      items.push(key + this.value(child, depth + 1))
    }
    return listed ? `[${items.join(', ')}]` : items.length > 0 ? `{ ${items.join(', ')} }` : '{}'
  }

  private key(step: Step, depth: number): string {
    if (step instanceof MapKey) return `${this.value(step.key, depth + 1)} => `
    if (typeof step !== 'string') return `${clip(stepText(step), 40)}: `
    return `${IDENTIFIER.test(step) ? clip(step, 40) : quote(clip(step, 40))}: `
  }
}

export const show = (value: unknown, width?: number): string => new Printer().print(value, width)

export const showOptions = (options: unknown): string => new Printer(undefined, typed).print(options, 160)

/** Cuts two long texts to where they part, so that they never print alike. */
export function whereTheyPart(a: string, b: string, width: number): [string, string, number] {
  let at = 0
  while (at < a.length && a[at] === b[at]) at++
  const start = Math.max(a.length, b.length) <= width || at < width / 2 ? 0 : at - Math.floor(width / 3)
  const cut = (text: string): string => `${start > 0 ? '…' : ''}${clip(text.slice(start, start + width + 1), width)}`
  return [cut(a), cut(b), at]
}
