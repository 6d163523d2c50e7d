// Finds bounds that pass. Each proposal comes from the misses of a walk, and is confirmed by another.
import type { Comparison } from '../compare'
import type { Findings, Miss } from '../findings'
import { roundUp } from '../float'
import type { BoundGroup } from '../options'
import { DEFAULTS, type Rule } from '../tolerance'

/** Bounds whose `abs` is a plain number. */
export type Suggestion = Omit<BoundGroup, 'abs'> & { readonly abs?: number | undefined }

type Relative = 'rel' | 'rtol' | 'percent' | 'ulps'
type BoundName = 'abs' | 'atol' | Relative
type Proposal = Partial<Record<BoundName, number>>

const MAX_ROUNDS = 5
const UPPER_ENDS = { abs: Infinity, atol: Infinity, rel: 1, rtol: Infinity, percent: 100, ulps: Infinity }

/** The shortest decimal, of two digits or more, that is at least x and still a valid bound. */
function boundFor(x: number, kind: BoundName): number | undefined {
  // Against a decimal there are fractions of a step, and the least bound is half of one.
  if (kind === 'ulps' && x <= 0.5) return x && 0.5
  if (kind === 'ulps' && x >= 10 && x < 2 ** 53) return Math.ceil(x)
  for (let digits = 2; digits <= 17 && x > 0 && x < UPPER_ENDS[kind]; digits++)
    if (roundUp(x, digits) < UPPER_ENDS[kind]) return roundUp(x, digits)
  return undefined
}

function need(kind: BoundName, { largestAbsolute, largestRelative, mostSteps }: Findings): number | undefined {
  if (kind === 'abs' || kind === 'atol') return boundFor((largestAbsolute as Miss).difference, kind)
  if (kind === 'ulps') return boundFor(mostSteps, kind)
  return boundFor((largestRelative as Miss).relative * (kind === 'percent' ? 100 : 1), kind)
}

/** The kind of relative bound that the user thinks in, if any. */
function relativeKind({ bounds, defaulted, integers, period, adds }: Rule): Relative | undefined {
  if (period > 0 || (defaulted && integers)) return undefined
  if (adds) return bounds.rtol === undefined ? undefined : 'rtol'
  if (bounds.rel || (bounds.rel === 0 && bounds.percent === undefined)) return 'rel'
  if (bounds.percent !== undefined) return 'percent'
  if (bounds.ulps !== undefined) return 'ulps'
  return bounds.significantDigits === undefined ? undefined : 'rel'
}

/** Which bound to loosen for these misses. */
function choose(rule: Rule, findings: Findings): BoundName {
  const relative = relativeKind(rule)
  const absolute = rule.adds ? 'atol' : 'abs'
  const needed = relative && need(relative, findings)
  if (!relative || needed === undefined) return absolute
  const { difference, allowed } = findings.largestAbsolute as Miss
  if (rule.abs > 0) return difference / rule.abs < needed / Number(rule.bounds[relative] ?? 0) ? absolute : relative
  // Noise around zero, and whole numbers, would need a relative bound that means nothing.
  const share = (findings.largestRelative as Miss).relative
  const noise = share > 1e-3 && difference <= DEFAULTS[rule.format.name].floor && findings.largestSize < 1e-6
  return noise || share >= 0.5 || (rule.defaulted && allowed === 0) ? absolute : relative
}

const curable = ({ failed, missed, incurable, largestAbsolute }: Findings): boolean =>
  failed === missed && !incurable && largestAbsolute !== undefined

export function suggest({ findings, again, context }: Comparison): Suggestion | undefined {
  if (!again || !curable(findings) || context.mode.mixedBounds) return undefined
  const { rule } = (findings.worst as Miss).run
  const relative = relativeKind(rule)
  const circle = rule.period > 0 ? { period: rule.period } : {}
  // A bound of 0 makes the walk measure that kind. In a narrow format, 0 ULP may also accept something.
  const measuring = relative && relative !== 'rel' ? { [relative]: 0 } : {}
  const tryOut = (proposal: Proposal): Findings => again({ bounds: { ...measuring, ...proposal, ...circle } })
  const isPass = ({ failed, compared }: Findings): boolean => failed === 0 && compared >= findings.compared
  const passes = (bounds: BoundGroup): boolean => isPass(again({ bounds }))

  let proposal: Proposal = {}
  let left = findings
  for (let round = 0; left.failed > 0; round++) {
    const kind = round < MAX_ROUNDS && curable(left) ? choose(rule, left) : undefined
    const needed = kind && need(kind, left)
    if (!kind || needed === undefined) return loosened(rule, findings).find(passes)
    // The rule multiplies where the measure divided, and may round the other way.
    const tried = proposal[kind] ?? 0
    proposal[kind] = needed > tried ? needed : boundFor(tried * (1 + 1e-9), kind)
    left = tryOut(proposal)
  }

  if (rule.adds) return tightenedSum(proposal, passes)

  // The second bound may have taken over the misses that set the first.
  const [first, second] = Object.keys(proposal) as BoundName[]
  if (second) {
    const rest = tryOut({ [second]: proposal[second] })
    const needed = curable(rest) ? need(first, rest) : undefined
    if (rest.failed === 0) proposal = { [second]: proposal[second] }
    else if (needed && needed < (proposal[first] as number) && passes({ ...proposal, [first]: needed }))
      proposal[first] = needed
  }
  const bounds = { ...proposal, ...circle }
  const measured = { ...measuring, ...bounds }
  if (!second && Object.keys(measured).length === Object.keys(bounds).length) return isPass(left) ? bounds : undefined
  return [bounds, measured].find(passes)
}

/** `rtol` and `atol` add up, so each takes over part of every miss. Each is dropped, or halved while that passes. */
function tightenedSum(proposal: Proposal, passes: (bounds: BoundGroup) => boolean): Proposal {
  const kinds = Object.keys(proposal) as BoundName[]
  if (kinds.length < 2) return proposal
  // A last digit of room spares a second bound that would only cover rounding.
  const alone = kinds
    .map((kind): Proposal => ({ [kind]: boundFor((proposal[kind] as number) * (1 + 1e-9), kind) }))
    .find(passes)
  const tightened = alone ?? { ...proposal }
  for (const kind of Object.keys(tightened) as BoundName[]) {
    const halved = (): number | undefined => boundFor((tightened[kind] as number) / 2, kind)
    for (let half = halved(); half && passes({ ...tightened, [kind]: half }); half = halved()) tightened[kind] = half
  }
  return tightened
}

/** Where tighter bounds would unpair members that did match: the given bounds, with one of them loosened. */
function loosened(rule: Rule, findings: Findings): Suggestion[] {
  const kind = choose(rule, findings)
  const needed = need(kind, findings)
  if (needed === undefined) return []
  const given = { ...rule.bounds, ...(rule.bounds.abs !== undefined && { abs: Number(rule.bounds.abs) }) } as Suggestion
  const bounds = { ...given, [kind]: boundFor(needed * (1 + 1e-9), kind) ?? needed }
  return [bounds, { [rule.adds ? 'atol' : 'abs']: rule.floor, ...bounds }]
}
