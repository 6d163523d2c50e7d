// Asks the diagnosis about the sample of a function's inputs and results.
import { count } from '../../base'
import { compareDeeply } from '../../compare'
import { condition, type Hint, isCause, unlessRefused, valueHints } from '../../diagnosis'
import { Search, type Sweep } from '../../domain'

/** Where the misses lie. An overflow at one end and lost digits at another are two bugs, with a condition each. */
function conditions({ task, sample, tried }: Sweep, search: Search): string[] {
  const { columns, outcomes, misses } = sample
  const among = tried > outcomes.length ? `among the first ${count(outcomes.length)}, ` : ''
  // Names that we chose need not be those in the user's function.
  const names = task.domain.args.map(({ name }) => name).join(', ')
  const call = /^x, y(, z)?$/.test(names) ? `for the arguments (${names}), ` : ''
  const said = (lead: string, rows: readonly number[], isMiss: (row: number) => boolean): string[] => {
    const inputs = task.domain.args.map(({ name }, n) => ({ name, values: rows.map((row) => columns[n][row]) }))
    const found = condition(inputs, rows.map(isMiss), 'input', (row, n, toward) => search.bisect(rows[row], n, toward))
    return found ? [call + among + lead + found.text] : []
  }
  const rows = [...outcomes.keys()]
  const isMiss = (row: number): boolean => outcomes[row] >= 0
  const isBroken = (row: number): boolean => isMiss(row) && Number.isNaN(misses[outcomes[row]].gap.difference)
  const ofAll = said('', rows, isMiss)
  if (ofAll.length > 0 || rows.every((row) => isMiss(row) === isBroken(row))) return ofAll
  const ofBroken = said('counting only what no tolerance can help, ', rows, isBroken)
  const rest = rows.filter((row) => !isBroken(row))
  return ofBroken.length > 0 ? [...ofBroken, ...said('leaving those aside, ', rest, isMiss)] : []
}

/** What was done to all the results or, failing that, to those that miss. */
function causes({ task, sample: { results }, context }: Sweep): Hint[] {
  // Options about the shape of one result would mean something else for a list of them.
  if (!results || !context.uniform || context.rule.usesPeak) return []
  const hintsOn = (some: typeof results): Hint[] => {
    const [received, expected] = (['received', 'expected'] as const).map((side) => some.map((result) => result[side]))
    return unlessRefused(() => valueHints(compareDeeply(received, expected, task.options))) ?? []
  }
  // The table shows NaN and 0. And round-off may be just what a test of accuracy is after.
  const ofAll = hintsOn(results).filter(({ kind }) => kind !== 'fill' && kind !== 'round-off')
  const ofMisses = ofAll.some(isCause) ? [] : hintsOn(results.filter(({ missed }) => missed)).filter(isCause)
  return ofMisses.length > 0 ? ofMisses.map(({ kind, text }) => ({ kind, text: `where it misses, ${text}` })) : ofAll
}

/** It calls the functions again, so `sweep.misses` may change. */
export function searchedHints(sweep: Sweep): string[] {
  const search = new Search(sweep)
  const where = conditions(sweep, search)
  search.improveLead()
  const hints = causes(sweep)
  // A wrong factor spares only the results that are too small to tell, which is no condition worth stating.
  const isEverywhere = hints.some(isCause) && sweep.missed > 0.75 * sweep.tried
  return [...(isEverywhere ? [] : where), ...hints.map(({ text }) => text)]
}
