import type { Pair } from '../../findings'
import { times, toExact } from '../../float'
import type { Outliers } from '../../options'
import type { Walk } from '../walk/walk'

function allowedOf({ count, share }: Outliers, numbers: number): number {
  if (count !== undefined) return count
  // In doubles, 0.29 of 100 is 28.999…, and would round down to 28.
  const { n, exponent } = times(toExact(share), toExact(BigInt(numbers)))
  return Number(n / 10n ** BigInt(-exponent))
}

/** Compares the part where `outliers` is set, then forgives its small misses, unless there are too many. */
export function countOutliers(walk: Walk, pair: Pair): void {
  const { context } = pair
  walk.wrap(pair, function* (path) {
    const trial = walk.beginTrial(walk.findings.quick, false)
    yield { ...pair, context: context.withNodeOptions({ countsOutliers: false }), path }
    const part = walk.endTrial(trial)
    const { excused } = part
    const allowed = allowedOf(context.outliers as Outliers, part.eligible)
    part.excused = undefined
    part.eligible = 0
    if (excused && excused.failed > allowed) {
      part.merge(excused)
      part.tooMany = { found: excused.failed, allowed }
    }
    walk.findings.merge(part)
  })
}
