// When a place may be claimed for the misses: they would seldom keep to it if they fell at random.

/** Several kinds of place are tried, and together they must stay below 1 in 100. */
const MAX_CHANCE = 1 / 300

/** All misses lie among `within` of the `total`, and there are so many `choices` of such a place. */
export function isUnlikely(total: number, within: number, misses: number, choices: number): boolean {
  let chance = choices
  for (let i = 0; i < misses && chance > MAX_CHANCE; i++) chance *= Math.min((within - i) / (total - i), 1)
  return within < total && chance <= MAX_CHANCE
}
