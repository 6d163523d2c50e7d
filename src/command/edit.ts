// Works out how a line's suggestion is written into its call. Nothing but the bound changes.
import { allowedByDigits, type Judged, kindOf, type Source, type Token } from '../audit'
import { typed } from '../base'
import { append, applyChanges, type Change, itemsOf, numberIn, replace } from './changes'

/** The changes, or the reason for leaving the line as it is. */
type Edit = Change[] | string

const NO_LITERAL = 'its bound is no literal'
const NOT_FOUND = 'its call cannot be found for certain, or is in a helper in another file'
const SEVERAL = 'it has several bounds'
const BOUND = /^(abs|rel|percent|ulps|decimals|significantDigits|rtol|atol)$/
const OURS = /^(toBeWithin|toBeUlpClose|toDeepEqualApprox|toMatchObjectApprox|toContainApprox)$/

/** `count` is the number of arguments, since a type such as `Record<string, number>` has a comma too. */
function editDigits(args: Token[][], count: number, digits: number | undefined): Edit {
  if (digits === undefined) return 'no number of digits suits it'
  const last = args.at(-1)
  if (!last || args[0][0].value === '...') return NO_LITERAL
  const old = count === 1 ? 2 : numberIn(last)
  if (old === undefined || (count > 1 && args.length < 2) || count > 2) return NO_LITERAL
  if (allowedByDigits(digits) >= allowedByDigits(old)) return []
  return [count === 1 ? append(last, `, ${digits}`) : replace(last, String(digits))]
}

function editDelta(args: Token[][], { tally, site }: Judged): Edit {
  const hasMessage = /^String|Template/.test(args.at(-1)?.[0].type ?? '')
  const delta = args.length > 1 ? args.at(hasMessage ? -2 : -1) : undefined
  const old = numberIn(delta)
  const { abs, rel } = site.suggestion ?? {}
  if (abs === undefined || rel) return 'no delta suits it'
  if (!delta || old === undefined) return NO_LITERAL
  return old >= tally.absLimit * 0.999 && old <= tally.allowed ? [replace(delta, typed(abs))] : NOT_FOUND
}

/** Each old bound gives way to a new one, or to a 0, so that comments and line breaks stay where they are. */
function editOptions(matcher: string, args: Token[][], { tally, site }: Judged): Edit {
  const last = args.at(-1) ?? []
  const { period: _, ...bounds } = site.suggestion ?? {}
  const wanted = Object.entries(matcher === 'toBeUlpClose' ? { ulps: 0, ...bounds } : bounds)
  const spelled = (entries: [string, number][]): string => entries.map(([k, v]) => `${k}: ${typed(v)}`).join(', ')
  const measured = Object.entries(tally.widest ?? {}).filter(([key]) => BOUND.test(key))
  if (measured.length === 0) return 'it gives no bound of its own'
  if (matcher === 'toBeUlpClose' && args.length > 1 && numberIn(last) !== undefined)
    return numberIn(last) === tally.widest?.ulps ? [replace(last, `{ ${spelled(wanted)} }`)] : SEVERAL

  const items = last[0]?.value === '{' && last.at(-1)?.value === '}' ? itemsOf(last, 0) : []
  const nameOf = ([key]: Token[]): string => key.value.replace(/^['"]|['"]$/g, '')
  const old = items.filter((item) => BOUND.test(nameOf(item)))
  if (old.length === 0 || old.some((item) => numberIn(item.slice(2)) === undefined)) return NO_LITERAL
  if (items.some((item) => /^(\.\.\.|\[)$/.test(item[0].value))) return NO_LITERAL
  if (items.some((item) => nameOf(item) === 'paths')) return SEVERAL
  // What stands there must be what was measured.
  const isMeasured = (item: Token[]): boolean =>
    measured.some(([key, value]) => key === nameOf(item) && value === numberIn(item.slice(2)))
  if (!old.every(isMeasured)) return SEVERAL

  const has = (key: string): boolean => old.some((item) => nameOf(item) === key)
  const fresh = wanted.filter(([key]) => !has(key))
  const zeros = ['abs', 'rel'].filter((key) => !has(key) && !(key in bounds)).map((key): [string, number] => [key, 0])
  const changes: Change[] = []
  for (const item of old) {
    const name = nameOf(item)
    const kept = wanted.find(([key]) => key === name)
    const stays = kept ?? (fresh.length === 0 && /^(abs|rel|percent|ulps)$/.test(name) ? [name, 0] : undefined)
    const [key, value] = stays ?? fresh.shift() ?? zeros.shift() ?? []
    if (key === undefined) return SEVERAL
    if (key !== name) changes.push(replace(item.slice(0, 1), item[0].value.replace(name, key as string)))
    changes.push(replace(item.slice(2), typed(value as number)))
  }
  return fresh.length > 0 ? [...changes, append(old[old.length - 1], `, ${spelled(fresh)}`)] : changes
}

/** The calls of `expect.closeTo`, `approx` and the like among the arguments of a host's matcher. */
function editNested(call: Token[], line: Judged): Edit {
  let skipped = 0
  const edits = call.flatMap(({ value, start }, i): Edit[] => {
    // Under `expect.not`, a tighter bound takes more. Of alternatives, only the one that matched was measured.
    if (i > 0 && call[i - 1].value === '.' && (value === 'not' || value === 'toBeOneOf')) {
      const open = call.findIndex((token, j) => j > i && token.value === '(')
      skipped = Math.max(skipped, itemsOf(call, open).at(-1)?.at(-1)?.end ?? 0)
    }
    if (start < skipped) return []
    const isAsymmetric = call[i - 2]?.value === 'expect' && call[i - 1].value === '.'
    if (call[i + 1]?.value !== '(' || !(isAsymmetric || value === 'approx')) return []
    const args = itemsOf(call, i + 1)
    if (value === 'closeTo') return [editDigits(args, args.length, line.row?.advice.digits)]
    return value === 'approx' || OURS.test(value) ? [editOptions(value, args, line)] : []
  })
  return edits.length > 0
    ? combine(edits)
    : skipped > 0
      ? 'its bound is under expect.not or expect.toBeOneOf'
      : NO_LITERAL
}

const combine = (edits: Edit[]): Edit => edits.find((edit) => typeof edit === 'string') ?? (edits as Change[][]).flat()

function editCall(call: Token[] | undefined, line: Judged): Edit {
  const { matcher, tally, columns } = line
  if (!call) return NOT_FOUND
  const args = itemsOf(call, 1)
  const kind = kindOf(matcher)
  // Calls that share a line need not have the same number of arguments.
  const count = columns.length > 1 ? args.length : tally.argumentCount
  if (kind === 'digits') return editDigits(args, count, line.row?.advice.digits)
  if (kind === 'delta') return editDelta(args, line)
  if (kind === 'nested') return editNested(call, line)
  return tally.nested || tally.gaveDigits ? SEVERAL : editOptions(matcher, args, line)
}

export interface LineEdit {
  readonly changes: Change[]
  /** The calls, before and after. */
  readonly from: string
  readonly to: string
}

/** For a line with a suggestion. A string is the reason for leaving it. */
export function editLine(line: Judged, source: Source): LineEdit | string {
  const found = line.columns.map((column) => source.callAt(line.line, column, line.matcher))
  // Two columns may lead to one call, as where a helper is called on the same line.
  const calls = found.filter((call, i) => found.findIndex((other) => other?.[0].start === call?.[0].start) === i)
  const changes = combine(calls.map((call) => editCall(call, line)))
  if (typeof changes === 'string') return changes
  const tokens = (calls as Token[][]).flat().sort((a, b) => a.start - b.start)
  const { start, end } = replace(tokens, '')
  const from = source.text.slice(start, end)
  const to = applyChanges(from, changes, start)
  return to === from ? NOT_FOUND : { changes, from, to }
}
