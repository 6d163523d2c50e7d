// Hands the host the result of a matcher that compares with something stored.
import { type Failure, failureOf, type Outcome } from '../stored'
import { type Call, coloursOf, type Host, heading, type Result } from './host'

export function storedResult(host: Host, call: Call, failure: Failure | undefined): Result {
  return { pass: !failure, message: () => failure?.(heading(host, call), coloursOf(host)) ?? '' }
}

export class StoredResults {
  constructor(
    private readonly host: Host,
    private readonly call: Call,
    private readonly what: string,
  ) {}

  of(outcome: Outcome, remake: string): Result {
    return storedResult(this.host, this.call, failureOf(outcome, { what: this.what, remake }))
  }
}
