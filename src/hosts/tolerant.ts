// Which tolerance, if any, one of the host's own snapshots gets.
import { badType } from '../base'
import { type NumberSettings, projectSettings } from '../options'

/** What `tolerant()` was given. */
export interface Request {
  readonly value: unknown
  readonly settings: NumberSettings | undefined
}

interface Registry {
  /** By the stand-in that `tolerant()` returned. */
  readonly requests: WeakMap<object, Request>
  /** The request of the snapshot matcher that is running. */
  current?: Request | undefined
  /** A line for the failure of Jest's snapshot matcher that is running. */
  remark?: string | undefined
  /** Set by an entry. It makes the host's matchers ready for stand-ins. */
  prepare?: () => void
}

const KEY = Symbol.for('expect-approx.tolerant')

/** Lives on the global object, because a test and the entry may load different copies of the package. */
export function registry(): Registry {
  const holder = globalThis as { [KEY]?: Registry }
  if (!holder[KEY]) Object.defineProperty(holder, KEY, { value: { requests: new WeakMap() }, configurable: true })
  return holder[KEY] as Registry
}

export function requestOf(value: unknown): Request | undefined {
  return registry().requests.get(value as object)
}

/** Undefined if the snapshot is to be exact. */
export function snapshotTolerance(request = registry().current): NumberSettings | undefined {
  return request?.settings ?? projectSettings().tolerantSnapshots ?? (request && {})
}

export function refuseStandIn(): never {
  throw badType(
    "tolerant() works only as the whole argument of expect(), with one of the host's snapshot matchers, such as " +
      'toMatchInlineSnapshot. For other matchers, use approx() in the expected value, or toDeepEqualApprox.',
  )
}
