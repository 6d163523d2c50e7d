// `outliers`: compares the part where it is set, then forgives its small misses, unless there are too many.
import { badType } from '../../base'
import { bareContext, type Context } from '../../context'
import { type Pair, type Path, pathLabel } from '../../findings'
import { times, toExact } from '../../float'
import type { Outliers } from '../../options'
import { imageOf, type Reading } from '../../values'
import type { WalkTask } from '../walk/frame'
import { hasPart } from '../walk/survey'
import { attempt } from '../walk/trials'
import type { Walk } from '../walk/walk'

export function allowedOf({ count, share }: Outliers, eligible: number): number {
  if (count !== undefined) return count
  // In doubles, 0.29 of 100 is 28.999…, and would round down to 28. Pixels were counted in thirds or quarters.
  const { n, exponent } = times(toExact(share), toExact(BigInt(Math.round(eligible))))
  return Number(n / 10n ** BigInt(-exponent))
}

/** What cannot be read might be one, and the walk reports it anyway. */
const mayBeImage = (reading: Reading): boolean =>
  reading.kind === 'unreadable' || (reading.kind === 'record' && imageOf(reading.value) !== undefined)

function demandImage({ received, expected, context }: Pair, path: Path | undefined): void {
  if (hasPart(expected, context, mayBeImage) || hasPart(received, context, mayBeImage)) return
  throw badType(
    `\`outliers\` has \`per: 'pixel'\`, but nothing ${path ? `at ${pathLabel(path)}` : 'in the value'} is an image. ` +
      'Set it on { width, height, data } with one to four numbers for each pixel, or on what holds one.',
  )
}

/** No more outliers than this can be allowed. A share is known only once its whole part has been compared. */
export function* mostAllowed(walk: Walk, outliers: Outliers): WalkTask<number> {
  const part = walk.outlierPart
  if (outliers.count !== undefined || !part) return outliers.count ?? Infinity
  const { received, context } = part.pair
  const bare = bareContext({ adapters: context.settings.adapters }, {}, context.mode.iterables)
  const itself = { received, expected: received, context: bare, path: undefined }
  part.numbers ??= (yield* attempt(walk, [itself], false)).compared
  return allowedOf(outliers, part.numbers)
}

/** For an option that would move the numbers of an image away from their pixels. */
export function refuseInImage(option: string, { outliers }: Context): void {
  if (outliers?.channels) throw badType(`\`${option}\` on the data of an image cannot go with \`per: 'pixel'\`.`)
}

export function countOutliers(walk: Walk, pair: Pair): void {
  const outliers = pair.context.outliers as Outliers
  const context = pair.context.withNodeOptions({ countsOutliers: false })
  walk.wrap(pair, function* (path) {
    if (outliers.per) demandImage(pair, path)
    const outer = walk.outlierPart
    walk.outlierPart = { pair, numbers: undefined }
    const part = yield* attempt(walk, [{ ...pair, context, path }], walk.findings.quick, false)
    walk.outlierPart = outer
    const { excused, excusedCount: found } = part
    const allowed = allowedOf(outliers, part.eligible)
    part.excused = undefined
    part.eligible = 0
    if (excused && found > allowed) {
      walk.findings.tooMany ??= { found, allowed, ...(outliers.per && { per: outliers.per }) }
      if (outliers.per && !part.quick) {
        // Only the first miss of each pixel was recorded, and a report counts numbers.
        yield { ...pair, context: context.withSettings({ outliers: undefined }), path }
        return
      }
      part.merge(excused)
    }
    walk.findings.merge(part)
  })
}
