// Words for the mismatches that are not a matter of tolerance.
import { clip, count, IDENTIFIER, inert, quote, thrownText } from '../base'
import { type Difference, type Findings, Miss, pathText, type Reason, shortPath } from '../findings'
import { lengthDetails } from './lengths'
import type { Colours } from './phrases'
import { type Printer, whereTheyPart } from './values'

function adapterFor(name: string): string {
  const test = IDENTIFIER.test(name) && name !== 'Object' ? `v instanceof ${inert(name, 40)}` : '…'
  return `Give an adapter: { adapters: [{ test: (v) => ${test}, read: (v) => … }] }`
}

/** Why a value cannot be read, and the cure. */
export function obstacleText(reason: Reason | undefined): string {
  switch (reason?.is) {
    case 'promise':
      return 'a Promise cannot be compared. Did you forget to await it, or to use .resolves?'
    case 'iterator':
      return 'an iterator cannot be read without using it up. Spread it into an array, or give an adapter that does.'
    case 'hidden':
      return `${inert(reason.name, 40)} has no contents that can be listed. ${adapterFor(reason.name)}`
    case 'private':
      return `${inert(reason.name, 40)} keeps state in #private fields. ${adapterFor(reason.name)}`
    case 'threw':
      return `reading it threw ${thrownText(reason.error)}. Mend that, give an adapter, or ignore the path.`
    case 'blank':
      return 'its adapter read it as undefined. Does `read` lack a `return`?'
    case 'unavailable':
      return reason.cure
    case 'empty':
      return 'received holds no numbers, so nothing could be compared.'
    default:
      return 'it changed while it was being compared.'
  }
}

function nearestText(nearest: Findings | undefined, { path }: Difference, printer: Printer): string {
  const first = nearest?.kept[0]
  if (!first) return ''
  const { received, expected } = (first instanceof Miss && first.shown) || first
  const member = `${pathText(path)}[*]`
  const inside = pathText(first.path).slice(member.length).replace(/^\./, '')
  const values = first instanceof Miss || first.kind !== 'length' ? '' : 'length '
  const there = `${values}${printer.print(received, 40)}, not ${printer.print(expected, 40)}`
  return inside ? `\n    the nearest leftover has at ${shortPath(inside, 40)}: ${there}` : ''
}

function around(text: string, at: number): string {
  const start = Math.max(at - 12, 0)
  return quote(`${start > 0 ? '…' : ''}${clip(text.slice(start, start + 31), 30)}`)
}

/** Received, expected, and a remark in brackets. */
function bothText({ received, expected, reason }: Difference, printer: Printer): [string, string, string] {
  if (typeof received === 'string' && typeof expected === 'string') {
    if (reason?.is === 'text') {
      const [a, b] = reason.at
      const what = reason.afterDrift ? 'drift aside' : 'the text around the numbers differs'
      return [around(received, a), around(expected, b), ` (${what}, from character ${count(a)})`]
    }
    const [a, b, at] = whereTheyPart(received, expected, 50)
    if (a.normalize() === b.normalize())
      return [quote(a), quote(b), ' (the same letters, composed differently in Unicode)']
    return [quote(a), quote(b), a === received && b === expected ? '' : ` (from character ${count(at)})`]
  }
  const [a, b] = whereTheyPart(printer.print(received, 2000), printer.print(expected, 2000), 60)
  return [a, b, a === b ? ' (they print alike, but are not the same)' : '']
}

function describe(difference: Difference, printer: Printer, colours: Colours): string {
  const { kind, reason } = difference
  if (kind === 'unreadable' && reason?.is !== 'kind') return obstacleText(reason)
  const [a, b, aside] = bothText(difference, printer)
  const [received, expected] = [colours.received(a), colours.expected(b)]
  const both = `received ${received}, expected ${expected}`
  switch (reason?.is) {
    case 'kind':
      return `received ${received}, but this matcher takes ${reason.wanted}`
    case 'class':
      return `different types under strictTypes: received ${inert(reason.received, 40)}, expected ${inert(reason.expected, 40)}`
    case 'negated':
      return `${both} (asked about the negated value, the sign that fits better)`
    case 'shape':
      return `different shapes: ${both}`
    case 'hole':
      return kind === 'missing' ? 'received a hole, expected undefined' : 'received undefined, expected a hole'
    case 'bytes':
      return `different contents, first at byte ${count(reason.offset)}`
    case 'date':
      return `${both} (a Date is exact unless toBeWithin, approx() or a path sets abs on it)`
    case 'unpaired':
      return kind === 'extra'
        ? `extra member ${received}`
        : `missing member ${expected}${nearestText(reason.nearest, difference, printer)}`
    case 'not-past':
      if (reason.index < 0) return `${received} has no place in any order`
      return `${received} ${reason.close ? 'is equal or close to' : 'falls back from'} ${expected} at [${reason.index}]`
  }
  if (kind === 'missing') return `missing, expected ${expected}`
  if (kind === 'extra') return `extra, received ${received}`
  if (kind === 'length') return `different lengths: ${both}`
  return kind === 'type' ? `different types: ${both}` : `${both}${aside}`
}

/** Without its place. Any further lines are indented. */
export const differenceText = (difference: Difference, printer: Printer, colours: Colours): string =>
  [describe(difference, printer, colours), ...lengthDetails(difference, printer)].join('\n    ')
