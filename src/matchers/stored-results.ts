// Hands the host the result of a matcher that compares with something stored.
import type { Failure } from '../stored'
import { type Call, coloursOf, type Host, heading, type Result } from './host'

export function storedResult(host: Host, call: Call, failure: Failure | undefined): Result {
  return { pass: !failure, message: () => failure?.(heading(host, call), coloursOf(host)) ?? '' }
}
