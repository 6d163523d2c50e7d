// `upToSign`: tries a value, or each of its columns, with both signs and keeps the better.

import { badType, clip } from '../../base'
import { type Findings, type Pair, Path, pathText } from '../../findings'
import { type Context, sameContext } from '../../options'
import { Broadcast, isList, isObject, itemAt, type Listed, read } from '../../values'
import type { Job, Task } from '../walk/frame'
import { attempt, better, isPerfect } from '../walk/trials'
import type { Walk } from '../walk/walk'

type Jobs = (flipped: boolean) => Iterable<Job>

const CYCLIC_STEPS = 20

const flip = (context: Context): Context => context.with({ negated: !context.negated })

function* bestSign(walk: Walk, jobs: Jobs): Task<Findings> {
  let best = yield* attempt(walk, jobs(false), true)
  if (!isPerfect(best)) best = better(best, yield* attempt(walk, jobs(true), true))
  // Quick trials stop at the first miss, which is too little to tell which sign was meant.
  if (!best.shouldStop || walk.findings.quick) return best
  return better(yield* attempt(walk, jobs(false), false), yield* attempt(walk, jobs(true), false))
}

/** Both signs of an outer value lead to the same choice for an inner one. Without remembering it, each level doubles the work. */
function* asWhole(walk: Walk, pair: Pair, path: Path | undefined): Task {
  const { received, expected } = pair
  const context = pair.context.negated ? flip(pair.context) : pair.context
  const { quick } = walk.findings
  const nested = walk.inTrial && isObject(received)
  const earlier = (nested && walk.signs?.get(received)) || []
  const same = earlier.find(
    (other) => other.expected === expected && other.quick === quick && sameContext(other.context, context),
  )
  const findings =
    same?.findings ??
    (yield* bestSign(walk, (negated) => [{ received, expected, context: negated ? flip(context) : context, path }]))
  // What rests on an assumption about a cycle may not hold next time. The search's budget then ends the doubling.
  if (nested && walk.cyclic) walk.work += CYCLIC_STEPS
  else if (nested && !same)
    walk.signs = (walk.signs ?? new Map()).set(received, [
      { received, expected, context, quick, findings },
      ...earlier.slice(0, 7),
    ])
  walk.findings.merge(findings)
}

/** The rows of a matrix, if the value is one. */
function rowsOf(value: unknown, context: Context): { whole: Listed; rows: Listed[] } | undefined {
  const { adapters } = context.settings
  const whole = read(value, adapters)
  if (whole.kind !== 'list') return undefined
  const rows = Array.from({ length: whole.value.length }, (_, i) => read(itemAt(whole.value, i), adapters) as Listed)
  const even = rows.every((row) => isList(row) && row.value.length === rows[0].value.length)
  return even ? { whole, rows } : undefined
}

function* byColumns(walk: Walk, pair: Pair, path: Path | undefined): Task {
  const { received, expected, context } = pair
  const [a, b] = [rowsOf(received, context), rowsOf(expected, context)]
  if (!b && (expected instanceof Broadcast || read(expected, context.settings.adapters).kind !== 'unreadable')) {
    const where = path ? ` at ${clip(pathText(path), 200)}` : ''
    throw badType(
      `\`upToSign: 'columns'\` needs a matrix, as rows of one length, but the expected value${where} is not one.`,
    )
  }
  const width = b?.rows[0]?.value.length
  if (!a || !b || !width || a.rows.length !== b.rows.length || a.rows[0].value.length !== width) {
    yield { ...pair, path }
    return
  }
  const inner = context.around(b.whole).withElements(a.whole, b.whole)
  const flipped = new Map<Context, Context>()
  const rows = b.rows.map((row, i) => {
    const plain = inner.child(i).withElements(a.rows[i], row)
    if (!flipped.has(plain)) flipped.set(plain, flip(plain))
    return { plain, flipped: flipped.get(plain) as Context, path: new Path(path, i) }
  })
  for (let j = 0; j < width && !walk.findings.shouldStop; j++) {
    const best = yield* bestSign(walk, function* (negated) {
      for (const [i, row] of rows.entries()) {
        const cell = { received: itemAt(a.rows[i].value, j), expected: itemAt(b.rows[i].value, j) }
        yield { ...cell, context: (negated ? row.flipped : row.plain).child(j), path: new Path(row.path, j) }
      }
    })
    walk.findings.merge(best)
  }
}

export function eitherSign(walk: Walk, pair: Pair): void {
  const context = pair.context.withNodeOptions({ upToSign: false })
  if (pair.context.nodeOptions?.upToSign === 'columns')
    walk.descend(pair, (path) => byColumns(walk, { ...pair, context }, path))
  else walk.wrap(pair, (path) => asWhole(walk, { ...pair, context }, path))
}
