// What sets the misses apart among known inputs: the shortest statement that does, if chance would not give one so short.
import { count, typed } from '../../base'
import { COMPARISONS, type Edge, type Fact, factsOf, type InputColumn } from './facts'
import { phrase, plainestBetween } from './words'

/**
 * Moves one input of a row that misses toward a value at which others match, and gives the last value that misses and
 * the first that does not. Undefined where it finds no such place.
 */
type Bisect = (row: number, column: number, toward: number) => readonly [number, number] | undefined

const MAX_FACTS = 3
/** Only the facts that exclude most are combined. */
const MAX_CANDIDATES = 24
/** The bits that a condition must save: chance saves 7 once in 128. */
const NEEDED = 7
/** The share that must miss, of the inputs that meet a condition. Where that share of all inputs miss, none is needed. */
const NEARLY_ALL = 0.9

interface Choice {
  readonly facts: readonly Fact[]
  /** How many of the other rows meet the facts too. */
  readonly left: number
  readonly cost: number
}

/** The bits that it takes to say which k of n. */
function bitsToChoose(n: number, k: number): number {
  let bits = 0
  for (let i = Math.min(k, n - k); i > 0; i--) bits += Math.log2((n - i + 1) / i)
  return bits
}

/** The cheapest facts that together exclude all but `spare` of the others. Each row that is left costs bits too. */
function cheapest(facts: readonly Fact[], size: number, others: readonly number[], spare: number): Choice | undefined {
  const candidates = facts
    .map((fact) => ({ fact, excluded: others.reduce((sum, row) => (fact.holds(row) ? sum : sum + 1), 0) }))
    .sort((a, b) => b.excluded - a.excluded || a.fact.cost - b.fact.cost)
    .slice(0, MAX_CANDIDATES)
  let best: Choice | undefined
  const extend = (chosen: readonly Fact[], spent: number, rest: readonly number[], from: number): void => {
    for (let n = from; n < candidates.length && chosen.length < MAX_FACTS; n++) {
      const { fact, excluded } = candidates[n]
      if (excluded * (MAX_FACTS - chosen.length) < Math.max(rest.length - spare, 1)) return
      if (best && spent + fact.cost >= best.cost) continue
      const left = rest.filter(fact.holds)
      if (left.length === rest.length) continue
      const cost = spent + fact.cost + (left.length > spare ? Infinity : bitsToChoose(size + left.length, size))
      if (cost < (best?.cost ?? Infinity)) best = { facts: [...chosen, fact], left: left.length, cost }
      extend([...chosen, fact], spent + fact.cost, left, n + 1)
    }
  }
  extend([], 0, others, 0)
  return best
}

/** Moves each edge to the plainest number between the row on it and the nearest row that it alone excludes. */
function withPlainEdges(
  chosen: readonly Fact[],
  others: readonly number[],
  narrowed: (edge: Edge, outside: number) => readonly [number, number] | undefined,
): Fact[] {
  const facts = [...chosen]
  for (const [n, fact] of facts.entries()) {
    if (!fact.edge) continue
    const { at, side, row } = fact.edge
    const beyond = others.filter((other) => facts.every((each) => each.holds(other) !== (each === fact)))
    const ordered = beyond.filter((other) => !Number.isNaN(at(other)))
    if (ordered.length === 0) continue
    const outside = ordered.reduce((last, next) => (side * at(next) < side * at(last) ? next : last))
    const [inner, outer] = narrowed(fact.edge, outside) ?? [at(row), at(outside)]
    const bound = plainestBetween(inner, outer)
    const relation = bound === inner ? (side > 0 ? '≤' : '≥') : side > 0 ? '<' : '>'
    facts[n] = { ...fact, relation, object: typed(bound), holds: (other) => COMPARISONS[relation](at(other), bound) }
  }
  return facts
}

/** `missed` has an entry for each row, and `noun` says what a row is, such as "row" or "input". */
export function condition(
  columns: readonly InputColumn[],
  missed: ArrayLike<number | boolean>,
  noun: string,
  bisect?: Bisect,
): { kind: 'condition'; text: string } | undefined {
  const [misses, matches]: number[][] = [[], []]
  for (let row = 0; row < missed.length; row++) (missed[row] ? misses : matches).push(row)
  if (misses.length === 0 || misses.length >= NEARLY_ALL * missed.length) return undefined

  const areNumbers = ({ values }: InputColumn, rows: readonly number[]): boolean =>
    rows.every((row) => typeof values[row] === 'number' && !Number.isNaN(values[row]))
  const ofMisses = factsOf(columns, misses, matches, (column) => areNumbers(column, misses))
  const all = cheapest(ofMisses, misses.length, matches, Math.floor(misses.length / 9))
  // What sets the matches apart, denied, is an "or". To deny an order says nothing true of NaN.
  const ofMatches = factsOf(columns, matches, misses, (c) => areNumbers(c, matches) && areNumbers(c, misses))
  const any = cheapest(ofMatches, matches.length, misses, 0)
  const denied = any !== undefined && any.cost < (all?.cost ?? Infinity)
  const choice = denied ? any : all
  if (!choice) return undefined
  // The count of misses fixes one edge, so chance has no choice there.
  const given = choice.facts.some(({ edge }) => edge) ? Math.log2(missed.length) : 0
  if (bitsToChoose(missed.length, misses.length) < choice.cost - given + NEEDED) return undefined

  const facts = withPlainEdges(choice.facts, denied ? misses : matches, ({ column, absolute, row, at }, outside) => {
    const [miss, match] = denied ? [outside, row] : [row, outside]
    const sign = absolute && (columns[column].values[miss] as number) < 0 ? -1 : 1
    const found = bisect?.(miss, column, sign * at(match))
    if (!found) return undefined
    const [last, first] = [sign * found[0], sign * found[1]]
    // Six digits place an edge that is no short decimal. It is rounded so that every miss still meets it.
    const slack = Math.min(1e-5 * Math.abs(first), Math.abs(at(match) - first) / 2)
    const isShort = [last, first].some((x) => Number(x.toPrecision(9)) === x)
    const beyond = isShort ? first : first + Math.sign(first - last) * slack
    return denied ? [beyond, last] : [last, beyond]
  })
  const where = phrase(facts, denied)
  const meeting = misses.length + choice.left
  const text =
    choice.left === 0
      ? `the misses are the ${noun}s where ${where}.`
      : `every miss lies where ${where}, and ${count(misses.length)} of the ${count(meeting)} ${noun}s there miss.`
  return { kind: 'condition', text }
}
