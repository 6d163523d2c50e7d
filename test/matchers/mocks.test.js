import { mock } from 'node:test'
import { approx, configure } from 'expect-approx'
import { ModuleMocker } from 'jest-mock'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { differs, matches, messageOf, throws, undecided } from '../support/cases.js'

describe.each([
  ['Jest', new ModuleMocker(globalThis)],
  ['Vitest', vi],
])('the mocks of %s', (_, mocker) => {
  const called = (...calls) => {
    const fn = mocker.fn()
    for (const args of calls) fn(...args)
    return fn
  }
  const draw = () => called(['a', 0.1 + 0.2], ['b', { x: 2.5, y: 1.001 }], ['b', { x: 7, y: 1 }])

  matches((x) => x(draw()).toHaveBeenCalledWithApprox('a', 0.3))
  matches((x) => x(draw()).toHaveBeenCalledWithApprox('b', approx({ x: 2.5, y: 1 }, { abs: 0.01 })))
  matches((x, host) => x(draw()).toHaveBeenCalledWithApprox(host.any(String), 0.3))
  matches((x) => x(draw()).toHaveBeenLastCalledWithApprox('b', { x: 7.000000000000001, y: 1 }))
  matches((x) => x(draw()).toHaveBeenNthCalledWithApprox(1, 'a', 0.3))
  matches((x) => x(called([])).toHaveBeenCalledWithApprox())
  matches((x, host) => x({ draw: draw() }).toEqual({ draw: host.toHaveBeenCalledWithApprox('a', 0.3) }))
  matches((x) => {
    const context = { moveTo() {} }
    mocker.spyOn(context, 'moveTo')
    context.moveTo(Math.sin(Math.PI), 1)
    x(context.moveTo).toHaveBeenCalledWithApprox(0, 1)
  })

  differs((x) => x(draw()).toHaveBeenCalledWithApprox('b', { x: 2.5, y: 1 }), 'The nearest is call 2', '[1].y')
  differs((x) => x(draw()).toHaveBeenCalledWithApprox('a'))
  differs((x) => x(draw()).toHaveBeenCalledWithApprox('a', 0.3, undefined))
  differs((x) => x(draw()).toHaveBeenLastCalledWithApprox('a', 0.3), 'Call 3 of 3')
  differs((x) => x(draw()).toHaveBeenNthCalledWithApprox(2, 'a', 0.3), 'Call 2 of 3')
  differs((x) => x(draw()).toHaveBeenNthCalledWithApprox(4, 'a', 0.3), 'no call 4: the mock was called 3 times')
  differs((x) => x(called()).toHaveBeenCalledWithApprox(), 'never called')
  differs((x) => x(called()).toHaveBeenLastCalledWithApprox(), 'never called')
  differs((x) => x(called([new Set([1, 1.05])])).toHaveBeenCalledWithApprox(approx(new Set([1, 9]), { abs: 0.1 })))

  undecided((x) => x(called([1], [Promise.resolve()], [2])).toHaveBeenCalledWithApprox(Promise.resolve()), 'await')
  undecided((x) => x(called([new WeakMap()])).toHaveBeenLastCalledWithApprox(new WeakMap()))
  matches((x) => x(called([Promise.resolve()], [2])).toHaveBeenCalledWithApprox(2))

  for (const n of [0, 1.5, '1', undefined]) throws((x) => x(draw()).toHaveBeenNthCalledWithApprox(n, 'a', 0.3), '`n`')

  test('take configured bounds', () => {
    onTestFinished(configure({ abs: 0.01 }))
    expect(draw()).toHaveBeenCalledWithApprox('b', { x: 2.5, y: 1 })
  })

  test('under .not, the call that matches is shown', () => {
    expect(messageOf(() => expect(draw()).not.toHaveBeenCalledWithApprox('a', 0.3))).toContain(
      'Call 1 of 3 matches, but none should:\n  ["a", 0.30000000000000004]',
    )
  })
})

describe.each([[() => {}], [{ mock: { calls: [[1]] } }], [mock.fn()], [undefined]])('%s is no mock', (value) => {
  undecided((x) => x(value).toHaveBeenCalledWithApprox(1), 'takes a mock or a spy')
  undecided((x) => x(value).toHaveBeenLastCalledWithApprox(1))
  undecided((x) => x(value).toHaveBeenNthCalledWithApprox(1, 1))
})
