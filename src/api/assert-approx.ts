import { compareDeeply } from '../compare'
import { coloursOf } from '../matchers'
import { type ApproxOptions, parseOptions } from '../options'
import { explain } from '../report'

/** Throws the report's text unless the two match. For `node:test` and any other runner. */
export function assertApprox(received: unknown, expected: unknown, options?: ApproxOptions): void {
  const comparison = compareDeeply(received, expected, parseOptions(options, 'assertApprox'))
  if (comparison.findings.failed === 0) return
  const error = new Error(explain(comparison, coloursOf({})))
  error.name = 'AssertionError'
  Error.captureStackTrace?.(error, assertApprox)
  throw error
}
