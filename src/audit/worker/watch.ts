// Starts the audit in a worker, and takes in what the comparisons and `expect.closeTo` have to tell.
import type { Comparison } from '../../compare'
import type { Chai } from '../../hosts'
import {
  interceptAsymmetric,
  type WatchedExpect,
  type WatchedHost,
  watchedJest,
  watchedVitest,
} from '../../hosts/audit'
import type { Tally } from '../tally'
import { measureComparison } from './comparisons'
import { measureCloseTo } from './other-matchers'
import { Recorder, shared } from './recorder'
import { type OnFailure, Wrappers } from './wrappers'

type AfterAll = ((callback: () => void) => void) | undefined

/** Shows the audit a comparison of the running assertion. One that failed is kept for the command to judge. */
export function auditMatch(comparison: Comparison): void {
  if (comparison.findings.failed > 0) shared().mismatch = comparison
  else measuring((tally) => measureComparison(tally, comparison))
}

function measuring(measure: (tally: Tally) => void): void {
  const { audited, recorder } = shared()
  if (audited) recorder?.guard(() => measure(audited))
}

function unmeasured(matches: () => boolean): boolean {
  const store = shared()
  const { audited } = store
  store.audited = undefined
  try {
    return matches()
  } finally {
    store.audited = audited
  }
}

function watchAsymmetric(expect: WatchedExpect): void {
  interceptAsymmetric(expect, 'closeTo', ({ sample, precision, inverse }, received, matches) => {
    const matched = matches()
    if (matched && !inverse) measuring((tally) => measureCloseTo(tally, received, sample, precision))
    return matched
  })
  // Under `expect.not`, a tighter bound lets more pass, so its numbers are left out like those under `.not`.
  for (const name of ['objectContaining', 'arrayContaining', 'arrayOf'])
    interceptAsymmetric(expect, name, ({ inverse }, _, matches) => (inverse ? unmeasured(matches) : matches()))
}

/** Returns the wrappers, if this call made them. A worker that is not isolated keeps them for its next file. */
export function watch(host: WatchedHost, afterAll: AfterAll, onFailure?: OnFailure): Wrappers | undefined {
  const store = shared()
  let wrappers: Wrappers | undefined
  if (!store.recorder) {
    store.recorder = new Recorder(host)
    wrappers = new Wrappers(host, store.recorder, onFailure)
    watchAsymmetric(host.expect)
  }
  const { recorder } = store
  recorder.begin()
  afterAll?.(() => recorder.end())
  return wrappers
}

export function auditJest(expect: WatchedExpect, afterAll: AfterAll): void {
  watch(watchedJest(expect), afterAll)
}

export function auditVitest(expect: WatchedExpect, afterAll: AfterAll, chai: Chai): void {
  watch(watchedVitest(expect, chai), afterAll)
}
