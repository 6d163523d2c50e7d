import type { NumberSettings } from '../options'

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
  /** Replaces the settings of each rule, nested ones too. The audit asks with it what other bounds would say. */
  readonly adjust?: (settings: NumberSettings) => NumberSettings
  /** The running matcher's `this`, for asking the host's asymmetric matchers. */
  readonly host?: { equals?(received: unknown, matcher: unknown): unknown }
  /** Set on meeting per-path bounds or outliers, which no single suggestion can replace. */
  mixedBounds?: boolean
}
