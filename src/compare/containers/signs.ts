// `upToSign`: tries a value, or each of its columns, with both signs and keeps the better.
import { badType, clip, isLower } from '../../base'
import { type Findings, type Pair, Path, pathText } from '../../findings'
import type { Context } from '../../options'
import { Broadcast, isList, itemAt, type Listed, read } from '../../values'
import type { Job, Task } from '../walk/frame'
import type { Walk } from '../walk/walk'

type Jobs = (flipped: boolean) => Iterable<Job>

const flip = (context: Context): Context => context.with({ negated: !context.negated })

function* attempt(walk: Walk, jobs: Iterable<Job>, quick: boolean): Task<Findings> {
  const trial = walk.beginTrial(quick)
  try {
    for (const job of jobs) {
      yield job
      if (walk.findings.shouldStop) break
    }
    return walk.findings
  } finally {
    walk.endTrial(trial)
  }
}

function better(a: Findings, b: Findings): Findings {
  // A sign with no definite difference must win, or `.not` would pass on what was never compared.
  const score = (findings: Findings): number[] => [
    Math.sign(findings.failed - findings.undecided),
    findings.failed + (findings.failed > 0 ? (findings.excused?.failed ?? 0) : 0),
    findings.excused?.failed ?? 0,
    findings.largestAbsolute?.difference ?? 0,
  ]
  return isLower(score(b), score(a)) ? b : a
}

function* bestSign(walk: Walk, jobs: Jobs): Task {
  let best = yield* attempt(walk, jobs(false), true)
  if (best.failed > 0 || best.excused) best = better(best, yield* attempt(walk, jobs(true), true))
  // Quick trials stop at the first miss, which is too little to tell which sign was meant.
  if (best.shouldStop && !walk.findings.quick) {
    best = better(yield* attempt(walk, jobs(false), false), yield* attempt(walk, jobs(true), false))
  }
  walk.findings.merge(best)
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
    return { plain, flipped: flipped.get(plain) as Context, path: new Path(path, i, b.rows.length) }
  })
  for (let j = 0; j < width && !walk.findings.shouldStop; j++) {
    yield* bestSign(walk, function* (negated) {
      for (const [i, row] of rows.entries()) {
        const cell = { received: itemAt(a.rows[i].value, j), expected: itemAt(b.rows[i].value, j) }
        yield { ...cell, context: (negated ? row.flipped : row.plain).child(j), path: new Path(row.path, j, width) }
      }
    })
  }
}

export function eitherSign(walk: Walk, pair: Pair): void {
  const context = pair.context.withNodeOptions({ upToSign: false })
  if (pair.context.nodeOptions?.upToSign === 'columns')
    walk.descend(pair, (path) => byColumns(walk, { ...pair, context }, path))
  else
    walk.wrap(pair, (path) =>
      bestSign(walk, (negated) => [{ ...pair, context: negated ? flip(context) : context, path }]),
    )
}
