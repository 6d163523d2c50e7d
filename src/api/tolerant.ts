// Gives a tolerance to the host's own snapshots: to one through `tolerant()`, or to all through `configure`.
import { badType } from '../base'
import { type Request, refuseStandIn, registry } from '../hosts'
import { type PrintedTolerance, parsePrintedTolerance } from '../options'

/** Fails whoever looks at it, so that it is never compared or printed in the value's place. */
const OPAQUE: ProxyHandler<object> = {
  // A promise asks for `then` of whatever it resolves to.
  get: (_, key) => (key === 'then' ? undefined : refuseStandIn()),
  getOwnPropertyDescriptor: refuseStandIn,
  getPrototypeOf: refuseStandIn,
  has: refuseStandIn,
  ownKeys: refuseStandIn,
}

function standIn(request: Request, shell: object = new Proxy({}, OPAQUE)): object {
  registry().requests.set(shell, request)
  return shell
}

/** The request must get through `.resolves` and `.rejects`, which hand a matcher only the outcome. */
function promisedStandIn(promise: Promise<unknown>, settings: Request['settings']): object {
  const outcome = promise.then(
    (value) => standIn({ value, settings }),
    (error) => {
      // This one can be read, because the host prints it if the promise should have resolved.
      throw standIn({ value: error, settings }, Object.create(Object(error)))
    },
  )
  return standIn({ value: promise, settings }, outcome)
}

/**
 * Lets computed floats drift in one of the host's own snapshots: `expect(tolerant(value)).toMatchInlineSnapshot()`.
 * With bounds, every number that is not whole may drift by that much. The result is for `expect` alone.
 */
export function tolerant<Value>(value: Value, bounds?: PrintedTolerance): Value {
  const settings = bounds === undefined ? undefined : parsePrintedTolerance(bounds, 'tolerant()')
  const { prepare } = registry()
  if (!prepare) {
    throw badType(
      "tolerant() needs Jest or Vitest, with 'expect-approx/jest' under setupFilesAfterEnv or 'expect-approx/vitest' " +
        'under setupFiles.',
    )
  }
  prepare()
  const isPromise = Object.prototype.toString.call(value) === '[object Promise]'
  return (isPromise ? promisedStandIn(value as Promise<unknown>, settings) : standIn({ value, settings })) as Value
}
