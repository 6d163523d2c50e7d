// Scores the hints. `node test/diagnosis/score.js [seed…]` prints the figures of docs/failures.md.
import { compare } from 'expect-approx'
import { BUGS, UNRELATED } from './bugs.js'
import { dataFrom, list } from './data.js'

const OBSERVATION =
  /^(fill|channel|region|condition|drift|transient|round-off|strings|shape|misplaced|near-zero|boundary|spacing)$/

export const isCause = ({ kind }) => !OBSERVATION.test(kind)

/** Every bug in each of its containers. */
export function planted(seed) {
  return BUGS.flatMap(([kind, name, containers, make, bug, options = { abs: 1e-4 }], n) => {
    const data = dataFrom(seed * 1000 + n)
    const right = make(data)
    const wrong = bug(right, data)
    return Object.entries(containers).map(([container, wrap]) => ({
      kind,
      name: `${name} (${container})`,
      args: [wrap(wrong), wrap(right), options],
    }))
  })
}

/** The failing pairs of unrelated values, as their hints. */
export function unrelated(seed, pairs) {
  const data = dataFrom(seed)
  return Object.values(UNRELATED).flatMap(([make, options]) =>
    list(pairs, (i) => [1, 2, 3, 4, 6, 9, 16, 100][i % 8])
      .map((length) => compare(make(data, length), make(data, length), options))
      .filter(({ pass }) => !pass)
      .map(({ hints }) => hints),
  )
}

export function score(seed, pairs) {
  const cases = planted(seed)
    .map((bug) => ({ ...bug, report: compare(...bug.args) }))
    .filter(({ report }) => !report.pass)
  const missed = cases.filter(({ kind, report }) => !report.hints.some((hint) => hint.kind === kind))
  const misled = cases.filter(({ name, report }) => /unordered/.test(report.message) && !name.startsWith('a shuffle'))
  const others = unrelated(seed, pairs)
  const alarms = others.filter((hints) => hints.some(isCause))
  return { cases, missed, misled, unrelated: others.length, alarms }
}

if (process.argv[1]?.endsWith('score.js')) {
  for (const seed of process.argv.length > 2 ? process.argv.slice(2) : [1]) {
    const { cases, missed, misled, unrelated, alarms } = score(Number(seed), 400)
    const named = `${cases.length - missed.length} of ${cases.length} named`
    console.log(
      `seed ${seed}: ${named}, ${misled.length} misled, a cause for ${alarms.length} of ${unrelated} unrelated pairs`,
    )
    for (const { kind, name, report } of missed)
      console.log(`  ${kind}, ${name}: ${report.hints.map((hint) => hint.kind)}`)
  }
}
