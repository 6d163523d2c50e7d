// Starts the audit in a worker, and takes in what the comparisons and `expect.closeTo` have to tell.
import type { Comparison } from '../../compare'
import { auditFolder } from '../../hosts'
import type { Tally } from '../tally'
import { measureComparison } from './comparisons'
import type { Expect, Method, WatchedHost } from './host'
import { plainPath } from './location'
import { measureCloseTo } from './other-matchers'
import { Recorder, shared } from './recorder'
import { type OnFailure, Wrappers } from './wrappers'

/** Shows the audit a comparison of the running assertion. One that failed is kept for the command to judge. */
export function auditMatch(comparison: Comparison): void {
  if (comparison.findings.failed > 0) shared().mismatch = comparison
  else measuring((tally) => measureComparison(tally, comparison))
}

function measuring(measure: (tally: Tally) => void): void {
  const { audited, recorder } = shared()
  if (audited) recorder?.guard(() => measure(audited))
}

/** Returns the wrappers, if this call made them. A worker that is not isolated keeps them for its next file. */
export function watch(host: WatchedHost, onFailure?: OnFailure): Wrappers | undefined {
  const store = shared()
  let wrappers: Wrappers | undefined
  if (!store.recorder) {
    const testFile = (): string => plainPath(host.expect.getState().testPath ?? '')
    store.recorder = new Recorder(auditFolder() as string, testFile, () => 'toDeepEqualApprox' in host.methods)
    wrappers = new Wrappers(host, store.recorder, testFile, onFailure)
    watchCloseTo(host.expect)
  }
  const { recorder } = store
  recorder.begin()
  host.afterAll?.(() => recorder.end())
  return wrappers
}

function watchCloseTo(expect: Expect): void {
  const prototype = expect.closeTo && Object.getPrototypeOf(expect.closeTo(0))
  const original: Method | undefined = prototype?.asymmetricMatch
  if (!original) return
  prototype.asymmetricMatch = function (received: unknown, ...rest: unknown[]): unknown {
    const matched = original.call(this, received, ...rest)
    if (matched && !this.inverse) measuring((tally) => measureCloseTo(tally, received, this.sample, this.precision))
    return matched
  }
}
