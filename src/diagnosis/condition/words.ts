// Facts as a person would say them.
import type { Fact } from './facts'

const OPPOSITE = { '=': '≠', '≠': '=', '<': '≥', '≥': '<', '>': '≤', '≤': '>', is: 'is not', 'is not': 'is' }

/** The number with the fewest digits from a to b, both included. */
export function plainestBetween(a: number, b: number): number {
  const [low, high] = a < b ? [a, b] : [b, a]
  if (low <= 0 && high >= 0) return 0
  for (let digits = 1; digits < 17; digits++) {
    const rounded = [low / 2 + high / 2, low, high].map((x) => Number(x.toPrecision(digits)))
    const found = rounded.find((x) => x >= low && x <= high && Number.isFinite(x))
    if (found !== undefined) return found
  }
  return a
}

/** Two facts on one subject as one: `1 < x ≤ 2`, or `x is a negative half`. */
function joined(first: Fact, second: Fact): string | undefined {
  const { subject, relation, object } = first
  if (subject !== second.subject) return undefined
  if (object === '0' && '<>'.includes(relation) && second.relation === 'is' && second.object.startsWith('a '))
    return `${subject} is a ${relation === '<' ? 'negative' : 'positive'} ${second.object.slice(2)}`
  if ('>≥'.includes(relation) && '<≤'.includes(second.relation))
    return `${object} ${relation === '>' ? '<' : '≤'} ${subject} ${second.relation} ${second.object}`
  return undefined
}

/** That all of the facts hold or, if `denied`, that one of them does not. */
export function phrase(facts: readonly Fact[], denied: boolean): string {
  const plain = ({ subject, relation, object }: Fact): string =>
    `${subject} ${denied ? OPPOSITE[relation] : relation} ${object}`
  if (denied) return facts.map(plain).sort().join(' or ')
  for (const first of facts) {
    for (const second of facts) {
      const both = joined(first, second)
      if (both) return [both, ...facts.filter((fact) => fact !== first && fact !== second).map(plain)].join(' and ')
    }
  }
  return facts.map(plain).join(' and ')
}
