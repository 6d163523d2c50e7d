// The matchers for the calls of a mock. Their options come from `approx()` and `configure`.
import { count, plural } from '../base'
import { compareDeeply, refusal, search } from '../compare'
import { checkNumber, parseOptions } from '../options'
import { paragraphs, show } from '../report'
import { type Fields, fieldOf, isObject } from '../values'
import { answer, type Call, type Host, heading, type Result } from './host'

type MockCalls = readonly (readonly unknown[])[]

/** The arguments of each call. Jest and Vitest mark their mocks and spies in the same way. */
function callsOf(received: unknown): MockCalls | undefined {
  if (typeof received !== 'function' || fieldOf(received, '_isMockFunction') !== true) return undefined
  const state = fieldOf(received, 'mock')
  const calls = isObject(state) ? fieldOf(state as Fields, 'calls') : undefined
  return Array.isArray(calls) ? calls : undefined
}

const callOf = (name: string): Call => ({ name, hasExpected: true, args: [] })
const argumentsText = (args: readonly unknown[]): string => `\n  ${show(args, 76)}`

function notMock(host: Host, call: Call, received: unknown): Result {
  return answer(host, call, refusal(received, { is: 'kind', wanted: 'a mock or a spy' }))
}

function answerForCall(host: Host, call: Call, calls: MockCalls, n: number, args: unknown[]): Result {
  const given = calls[n - 1]
  if (!given) {
    const tooFew = `There is no call ${count(n)}: the mock was called ${plural(calls.length, 'time')}.`
    const text = calls.length === 0 ? 'The mock was never called.' : tooFew
    return { pass: false, message: () => paragraphs(heading(host, call), text) }
  }
  const comparison = compareDeeply(given, args, parseOptions(undefined, call.name), { host })
  return answer(host, call, comparison, (matched) => {
    const verdict = matched ? 'matches, but should not' : 'has the arguments'
    return `Call ${count(n)} of ${count(calls.length)} ${verdict}:${argumentsText(given)}`
  })
}

export function toHaveBeenCalledWithApprox(this: Host, received: unknown, ...args: unknown[]): Result {
  const call = callOf('toHaveBeenCalledWithApprox')
  const calls = callsOf(received)
  if (!calls) return notMock(this, call, received)
  if (calls.length <= 1) return answerForCall(this, call, calls, 1, args)
  // The members of a Set have no index, so each path starts at an argument.
  const { member, comparison } = search(new Set(calls), args, parseOptions(undefined, call.name), { host: this })
  const given = member as unknown[]
  return answer(this, call, { ...comparison, sides: { received: given, expected: args } }, (matched) => {
    const n = count(calls.indexOf(given) + 1)
    return matched
      ? `Call ${n} of ${count(calls.length)} matches, but none should:${argumentsText(given)}`
      : `No match among ${plural(calls.length, 'call')}. The nearest is call ${n}:${argumentsText(given)}`
  })
}

export function toHaveBeenLastCalledWithApprox(this: Host, received: unknown, ...args: unknown[]): Result {
  const call = callOf('toHaveBeenLastCalledWithApprox')
  const calls = callsOf(received)
  return calls ? answerForCall(this, call, calls, calls.length, args) : notMock(this, call, received)
}

export function toHaveBeenNthCalledWithApprox(this: Host, received: unknown, n: unknown, ...args: unknown[]): Result {
  const nth = checkNumber('n', n, (x) => Number.isInteger(x) && x >= 1, 'the number of a call, counted from 1')
  const call = { name: 'toHaveBeenNthCalledWithApprox', hasExpected: false, args: [nth, ...args] }
  const calls = callsOf(received)
  return calls ? answerForCall(this, call, calls, nth, args) : notMock(this, call, received)
}
