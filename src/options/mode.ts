/** A fault to take out of the numbers before judging them, so that a hint can be confirmed. */
export interface Undo {
  readonly factor: number
  readonly offset: number
  readonly roundExpected: boolean
  /** Counts, up to 2, the numbers that missed an expected other than 0 before the change. */
  witnesses: number
}

/** What the matcher decides for a whole comparison. */
export interface Mode {
  /** Only numeric data is taken. */
  readonly numeric?: boolean
  /** The absolute bound counts milliseconds for every Date. */
  readonly dates?: boolean
  /** Expected was computed and stored, not typed. */
  readonly stored?: boolean
  /** Only the keys that expected names count. */
  readonly subset?: boolean
  /** Lists the numbers in `findings.runs`, and judges them only where a pairing or a sign depends on it. */
  readonly listing?: boolean
  /** With `listing`: every number is judged as well, so that the audit needs no second walk. */
  readonly judging?: boolean
  readonly undo?: Undo
  /** The running matcher's `this`, for asking the host's asymmetric matchers. */
  readonly host?: { equals?(received: unknown, matcher: unknown): unknown }
  /** Set on meeting per-path bounds or outliers, which no single suggestion can replace. */
  mixedBounds?: boolean
}
