import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { walk } from '../../src/compare/dispatch'
import { bareContext } from '../../src/context'
import { excerptAt, findNumbers, matchPrinted } from '../../src/text'

const walked = (a, b, settings) => walk(a, b, bareContext({ ...settings, printed: true }))
const verdicts = (a, b, settings) => [matchPrinted(a, b, settings).pass, walked(a, b, settings).failed === 0]
const within = (bounds) => ({ bounds })

describe('two printed texts', () => {
  test.each([
    ['33.333333333333336%', '33.33333333333333%'],
    ['0.30000000000000004', '0.3'],
    ['M6.123233995736766e-15,-100', 'M0,-100'],
    ['x: 0.10000000149011612', 'x: 0.10000000894069672'],
    ['[1, -4.371138828673793e-8]', '[1, 0]'],
    ['x="-0"', 'x="0"'],
    ['-0.00', '0.00'],
    ['99.99999999999999', '100'],
    ['1.25', '1.26', within({ abs: 0.1 })],
    ['0.124', '0.123', within({ abs: 0.001 })],
    ['0.10000000000000001', '0.1'],
    ['3.000000000000000444e-01', '2.999999999999999889e-01'],
    ['2.98023223876953125e-08', '2.9802322387695312e-08'],
    ['0.2500000000000000D+09', '0.2500000000000001D+09'],
    ['1000.00000000000001', '1000.00000000000005', within({ abs: 4e-14 })],
    ['100.000000000000000001', '101.000000000000000001', within({ abs: 1 })],
  ])('%s matches %s', (a, b, settings) => {
    expect([...verdicts(a, b, settings), ...verdicts(b, a, settings)]).toEqual([true, true, true, true])
  })

  test.each([
    ['$1.10', '$1.1'],
    ['$1.10', '$1.1', within({ abs: 1 })],
    ['02134', '2134'],
    ['1798179386123', '1798179386124'],
    ['1798179386123456', '1798179386123457', within({ rel: 0.1 })],
    ['1798179386.123', '1798179386.124'],
    ['2026-12-25T06:16:26.123Z', '2026-12-25T06:16:26.124Z'],
    ['$12345678901.23', '$12345678901.24'],
    ['0.1234567890123456', '0.1234569890123456'],
    ['6.626070150000001e-34', '1.0545718176461565e-34'],
    ['9999.999971', '9999.999979000000000001'],
    ['9999.999971000000000000', '9999.999979000000000000'],
    ['3.14159265358979323846264338327950288', '3.14159265358979323846264338327950289'],
    ['3.14159265358979323846264338327950288', '3.1415926535897936'],
    ['1000.00000000000001', '1000.00000000000005', within({ abs: 3.9e-14 })],
    ['0.2500D+09', '0.2509D+09', within({ abs: 1e-3 })],
    ['0.0', '-0'],
    ['-0', '0', { signedZero: true }],
    ['M0,0', 'M0 0'],
    ['0.30000000000000004 px', '0.3 pt'],
    ['0.3333333333333333', '0.3343333333333333', { configured: { abs: 1 } }],
  ])('%s does not match %s', (a, b, settings) => {
    expect([...verdicts(a, b, settings), ...verdicts(b, a, settings)]).toEqual([false, false, false, false])
  })

  test('a miss is recorded as a number, and tolerated drift is not', () => {
    const findings = walked('M0.10000000149011612,7.5', 'M0.10000000894069672,7.25')
    expect([findings.compared, findings.missed, findings.worst.index]).toEqual([2, 1, 1])
  })

  test('the walk gives the same verdict', () => {
    const number = fc.constantFrom(
      ...'0 -0 0.0 1 2 1.0 1.5 1.50 1e-13 6.123233995736766e-15 1.0000000001 1.0000000000000002 1.0000001192092896'.split(
        ' ',
      ),
    )
    const settings = fc.constantFrom({}, within({ abs: 1 }), within({ ulps: 1 }), { signedZero: true })
    fc.assert(
      fc.property(fc.array(fc.tuple(number, number), { maxLength: 2 }), settings, (pairs, given) => {
        const [direct, inWalk] = verdicts(...[0, 1].map((side) => pairs.map((pair) => pair[side]).join(' ')), given)
        expect(inWalk).toBe(direct)
      }),
    )
  })
})

describe('the respelled text', () => {
  const bar = (x, fill = 'red') => `<rect\n  fill="${fill}"\n  x="${x}"\n/>`
  const stored = (i) => (i + 1) / 7 + 0.01
  const drifted = (i) => stored(i) * (1 + 4e-16)

  test('keeps a real change, and only that, on a line that also drifted', () => {
    const line = (...numbers) => `d="M${numbers.join(',')}"`
    const { respelled } = matchPrinted(
      line(drifted(0), 5, 6, 7, drifted(1), drifted(2)),
      line(stored(0), 4, stored(1), stored(2)),
    )
    expect(respelled).toBe(line(stored(0), 5, 6, 7, stored(1), stored(2)))
  })

  test('has no drift, whatever lines were changed, added or removed', () => {
    fc.assert(
      fc.property(
        fc.array(fc.constantFrom('kept', 'kept', 'changed', 'added', 'removed'), { size: 'medium' }),
        (edits) => {
          const after = (x) =>
            edits.flatMap((edit, i) =>
              edit === 'removed' ? [] : bar(edit === 'added' ? i + 0.5 : x(i), edit === 'changed' ? 'blue' : 'red'),
            )
          const before = edits.flatMap((edit, i) => (edit === 'added' ? [] : bar(stored(i))))
          expect(matchPrinted(after(drifted).join('\n'), before.join('\n')).respelled).toBe(after(stored).join('\n'))
        },
      ),
    )
  })
})

test('an excerpt shows a number with its own line', () => {
  const excerpt = (text, index) => excerptAt(findNumbers(text), index, 8)
  expect(excerpt('M0,0L5,5A9,9,0,0,1,9.25,3L10,20Z', 7)).toEqual({
    before: '…9,0,0,1,',
    number: '9.25',
    after: ',3L10,20…',
  })
  expect(excerpt('a 1\r\n  x="2.50"\r\nb', 1)).toEqual({ before: 'x="', number: '2.50', after: '"', line: 2 })
})

test('a number that has lost its formatting is no drift', () => {
  const pass = (stored) => matchPrinted('Total: $0.30000000000000004', `Total: $${stored}`, {}).pass
  expect(['0.3', '0.30', '0.300000000000000000'].map(pass)).toEqual([true, false, true])
})
