// A row with one odd cell is data. It must never pass for a header, a title or a comment, and so go uncompared.

import { expect, test } from 'vitest'
import { complex } from '../support/mathjs.js'
import { saved } from './support.js'

const file = (text) => saved('table.csv', text)

const REST = JSON.parse('[[3, 4], [5, 6]]')

test.each([
  '1 2 # first\n3 4\n5 6',
  '1,2 # first\n3,4\n5,6',
  'None,2\n3,4\n5,6',
  '<0.01,2\n3,4\n5,6',
  '******* 2\n3 4\n5 6',
  'x;y\n3;4\n#NV;1\n5;6',
  'x;y\n3;4\n###;1\n5;6',
])('no row of %j is lost', (text) => {
  expect(() => expect(REST).toMatchFileApprox(file(text))).toThrow('3 rows')
})

test.each([
  ['1 2 # first\n3 4\n5 6 #last', [[1, 2], ...REST]],
  ['null,2\n3,4\n5,6', [[null, 2], ...REST]],
  [
    ' (1+2j)  (3-4j)\n (nan+1j)  (1-infj)',
    [
      [complex(1, 2), complex(3, -4)],
      [complex(NaN, 1), complex(1, -Infinity)],
    ],
  ],
])('%j is read whole', (text, rows) => {
  expect(rows).toMatchFileApprox(file(text))
})
