// `compare` also explains each failure, which for long arrays takes far longer than finding it.
import { compareDeeply } from '../../src/compare'
import { pathText } from '../../src/findings'
import { parseOptions } from '../../src/options'

/** The counts of a report, and the paths of its mismatches. */
export function countsOf(received, expected, options) {
  const { findings } = compareDeeply(received, expected, parseOptions(options, 'compare'))
  const { compared, failed, kept, worst } = findings
  const placed = ({ path }) => ({ path: pathText(path) })
  return { compared, failed, mismatches: kept.map(placed), worst: worst && placed(worst) }
}
