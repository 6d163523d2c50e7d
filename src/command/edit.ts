// Works out how a line's suggestion is written into its call. Nothing but the bound changes.
import { allowedByDigits, boundsText, type Judged, matcherKind, type SourceFile, type SourceToken } from '../audit'
import { typed } from '../base'
import { append, applyChanges, itemsInside, literalNumber, replace, type TextChange } from './changes'

/** The changes, or the reason for leaving the line as it is. */
type Edit = TextChange[] | string

const NO_LITERAL = 'its bound is no literal'
const NOT_FOUND = 'its call cannot be found for certain, or is in a helper in another file'
const SEVERAL = 'it has several bounds'
const BOUND = /^(abs|rel|percent|ulps|decimals|significantDigits|rtol|atol)$/
const MAY_BE_ZERO = /^(abs|rel|percent|ulps)$/
const OURS = /^(toBeWithin|toBeUlpClose|toDeepEqualApprox|toMatchObjectApprox|toContainApprox)$/

/** `count` is the number of arguments, since a type such as `Record<string, number>` has a comma too. */
function editDigits(args: SourceToken[][], count: number, digits: number | undefined): Edit {
  if (digits === undefined) return 'no number of digits suits it'
  const last = args.at(-1)
  if (!last || args[0][0].value === '...') return NO_LITERAL
  const old = count === 1 ? 2 : literalNumber(last)
  if (old === undefined || (count > 1 && args.length < 2) || count > 2) return NO_LITERAL
  if (allowedByDigits(digits) >= allowedByDigits(old)) return []
  return [count === 1 ? append(last, `, ${digits}`) : replace(last, String(digits))]
}

function editDelta(args: SourceToken[][], { tally, site }: Judged): Edit {
  const hasMessage = /^String|Template/.test(args.at(-1)?.[0].type ?? '')
  const delta = args.length > 1 ? args.at(hasMessage ? -2 : -1) : undefined
  const old = literalNumber(delta)
  const { abs, rel } = site.suggestion ?? {}
  if (abs === undefined || rel) return 'no delta suits it'
  if (!delta || old === undefined) return NO_LITERAL
  return old >= tally.absLimit * 0.999 && old <= tally.allowed ? [replace(delta, typed(abs))] : NOT_FOUND
}

/** One `name: value` of an object literal. `value` is undefined unless it is a number. */
interface Property {
  readonly tokens: SourceToken[]
  readonly name: string
  readonly value: number | undefined
}

function propertiesOf(literal: SourceToken[]): Property[] {
  if (literal[0]?.value !== '{' || literal.at(-1)?.value !== '}') return []
  return itemsInside(literal, 0).map((tokens) => {
    return { tokens, name: tokens[0].value.replace(/^['"]|['"]$/g, ''), value: literalNumber(tokens.slice(2)) }
  })
}

/** Each old bound gives way to a new one, or to a 0, so that comments and line breaks stay where they are. */
function replaceBounds(old: readonly Property[], wanted: Record<string, number>): Edit {
  const isNew = (key: string): boolean => !old.some(({ name }) => name === key)
  const unwritten = Object.keys(wanted).filter(isNew)
  const spare = ['abs', 'rel'].filter((key) => isNew(key) && !(key in wanted))
  const changes: TextChange[] = []
  for (const { name, tokens } of old) {
    const stays = name in wanted || (unwritten.length === 0 && MAY_BE_ZERO.test(name))
    const key = stays ? name : (unwritten.shift() ?? spare.shift())
    if (key === undefined) return SEVERAL
    if (key !== name) changes.push(replace([tokens[0]], tokens[0].value.replace(name, key)))
    changes.push(replace(tokens.slice(2), typed(wanted[key] ?? 0)))
  }
  return [...changes, ...unwritten.map((key) => append(old[old.length - 1].tokens, `, ${key}: ${typed(wanted[key])}`))]
}

function editOptions(matcher: string, args: SourceToken[][], { tally, site }: Judged): Edit {
  const last = args.at(-1) ?? []
  const { period: _, ...bounds } = site.suggestion ?? {}
  const wanted = matcher === 'toBeUlpClose' ? { ulps: 0, ...bounds } : bounds
  const measured = new Map(Object.entries(tally.widest ?? {}).filter(([key]) => BOUND.test(key)))
  if (measured.size === 0) return 'it gives no bound of its own'
  if (matcher === 'toBeUlpClose' && args.length > 1 && literalNumber(last) !== undefined)
    return literalNumber(last) === measured.get('ulps') ? [replace(last, boundsText(wanted))] : SEVERAL

  const properties = propertiesOf(last)
  const old = properties.filter(({ name }) => BOUND.test(name))
  const isComputed = ({ tokens: [first] }: Property): boolean => first.value === '...' || first.value === '['
  if (old.length === 0 || old.some(({ value }) => value === undefined) || properties.some(isComputed)) return NO_LITERAL
  // What stands there must be what was measured.
  const isMeasured = old.every(({ name, value }) => measured.get(name) === value)
  return isMeasured && !properties.some(({ name }) => name === 'paths') ? replaceBounds(old, wanted) : SEVERAL
}

/** The calls of `expect.closeTo`, `approx` and the like among the arguments of a host's matcher. */
function editNested(call: SourceToken[], line: Judged): Edit {
  let skipped = 0
  const edits = call.flatMap(({ value, start }, i): Edit[] => {
    // Under `expect.not`, a tighter bound takes more. Of alternatives, only the one that matched was measured.
    if (i > 0 && call[i - 1].value === '.' && (value === 'not' || value === 'toBeOneOf')) {
      const open = call.findIndex((token, j) => j > i && token.value === '(')
      skipped = Math.max(skipped, itemsInside(call, open).at(-1)?.at(-1)?.end ?? 0)
    }
    if (start < skipped) return []
    const isAsymmetric = call[i - 2]?.value === 'expect' && call[i - 1].value === '.'
    if (call[i + 1]?.value !== '(' || !(isAsymmetric || value === 'approx')) return []
    const args = itemsInside(call, i + 1)
    if (value === 'closeTo') return [editDigits(args, args.length, line.row?.advice.digits)]
    return value === 'approx' || OURS.test(value) ? [editOptions(value, args, line)] : []
  })
  if (edits.length > 0) return combine(edits)
  return skipped > 0 ? 'its bound is under expect.not or expect.toBeOneOf' : NO_LITERAL
}

const combine = (edits: Edit[]): Edit =>
  edits.find((edit) => typeof edit === 'string') ?? (edits as TextChange[][]).flat()

function editCall(call: SourceToken[] | undefined, line: Judged): Edit {
  const { matcher, tally, columns } = line
  if (!call) return NOT_FOUND
  const args = itemsInside(call, 1)
  const kind = matcherKind(matcher)
  // Calls that share a line need not have the same number of arguments.
  const count = columns.length > 1 ? args.length : tally.argumentCount
  if (kind === 'digits') return editDigits(args, count, line.row?.advice.digits)
  if (kind === 'delta') return editDelta(args, line)
  if (kind === 'nested') return editNested(call, line)
  return tally.nested || tally.gaveDigits ? SEVERAL : editOptions(matcher, args, line)
}

export interface LineEdit {
  readonly changes: TextChange[]
  /** The calls, before and after. */
  readonly from: string
  readonly to: string
}

/** For a line with a suggestion. A string is the reason for leaving it. */
export function editLine(line: Judged, source: SourceFile): LineEdit | string {
  const found = line.columns.map((column) => source.callAt(line.line, column, line.matcher))
  // Two columns may lead to one call, as where a helper is called on the same line.
  const calls = found.filter((call, i) => found.findIndex((other) => other?.[0].start === call?.[0].start) === i)
  const changes = combine(calls.map((call) => editCall(call, line)))
  if (typeof changes === 'string') return changes
  const tokens = (calls as SourceToken[][]).flat().sort((a, b) => a.start - b.start)
  const { start } = tokens[0]
  const from = source.text.slice(start, tokens[tokens.length - 1].end)
  const to = applyChanges(from, changes, start)
  return to === from ? NOT_FOUND : { changes, from, to }
}
