// The one bridge to Jest, Vitest and whatever else has `expect.extend`.

import { auditMatch } from '../audit'
import { type Comparison, isAudited } from '../compare'
import type { Findings } from '../findings'
import { type Colours, closenessText, explain, paragraphs, showOptions } from '../report'
import type { StoredFailure } from '../stored'

/** The little that we use of a matcher's `this`. */
export interface Host {
  readonly isNot?: boolean | undefined
  readonly promise?: string | undefined
  readonly utils?: object | undefined
  equals?(received: unknown, matcher: unknown): unknown
}

/** No `actual` or `expected`: given those, hosts diff and serialise them, however large they are. */
export interface Result {
  pass: boolean
  message: () => string
}

export interface Call {
  readonly name: string
  /** Whether the first argument is an expected value, which the table shows better than the heading could. */
  readonly hasExpected: boolean
  /** The other arguments, as given. */
  readonly args: readonly unknown[]
}

export function coloursOf({ utils }: Host): Colours {
  const paints = utils as Record<string, unknown> | undefined
  const paint = (name: string) => (text: string) =>
    typeof paints?.[name] === 'function' ? String(paints[name](text)) : text
  return { received: paint('RECEIVED_COLOR'), expected: paint('EXPECTED_COLOR'), dim: paint('DIM_COLOR') }
}

export function heading(host: Host, { name, hasExpected, args }: Call): string {
  const { received, expected, dim } = coloursOf(host)
  const shown = [
    ...(hasExpected ? [expected('expected')] : []),
    ...args.filter((arg) => arg !== undefined).map(showOptions),
  ]
  const chain = [host.promise, host.isNot && 'not', name].filter(Boolean).join('.')
  return `${dim('expect(')}${received('received')}${dim(').')}${chain}${dim('(')}${shown.join(dim(', '))}${dim(')')}`
}

/** Shows a comparison to the audit, if it is watching. */
export function noteMatch(comparison: Comparison): void {
  if (isAudited()) auditMatch(comparison)
}

/** What could not be compared fails, whichever way the question was put. */
export function passes(host: Host, verdict: Findings['verdict']): boolean {
  return verdict === 'undecided' ? host.isNot === true : verdict === 'match'
}

/** `lead` gives the matcher's own first sentence, for a match or for a mismatch. */
export function answer(
  host: Host,
  call: Call,
  comparison: Comparison,
  lead?: (matched: boolean) => string | undefined,
): Result {
  const { verdict } = comparison.findings
  if (!host.isNot) noteMatch(comparison)
  const message = (): string => {
    const own = lead?.(verdict === 'match')
    if (verdict === 'match')
      return paragraphs(heading(host, call), own ?? 'The values match, but should not.', closenessText(comparison))
    return explain(comparison, coloursOf(host), [heading(host, call), own ?? ''])
  }
  return { pass: passes(host, verdict), message }
}

/** The result of a matcher that compares with something stored. */
export function storedResult(host: Host, call: Call, failure: StoredFailure | undefined): Result {
  return { pass: !failure, message: () => failure?.(heading(host, call), coloursOf(host)) ?? '' }
}
