// Bugs planted in what real libraries compute.
import '@tensorflow/tfjs-backend-cpu'
import * as tf from '@tensorflow/tfjs-core'
import { geoMercator } from 'd3-geo'
import { arc, line } from 'd3-shape'
import { compare } from 'expect-approx'
import FFT from 'fft.js'
import { mat4, quat } from 'gl-matrix'
import { Matrix3 } from 'three'
import { expect, test } from 'vitest'
import { dataFrom, list } from './data.js'

const data = dataFrom(1)
const turn = quat.fromEuler(quat.create(), 20, 35, 50)
const pose = mat4.fromRotationTranslation(mat4.create(), turn, [1.5, -2.25, 3])
const fft = new FFT(64)
const signal = fft.toComplexArray(data.audio(64))
const transformed = (method, input) => {
  const output = fft.createComplexArray()
  fft[method](output, input)
  return output
}
const spectrum = transformed('transform', signal)
const places = list(20, () => [data.between(-60, 60), data.between(-60, 60)])
const project = geoMercator()
const wedge = (endAngle) => arc()({ innerRadius: 40, outerRadius: 100, startAngle: 0, endAngle })
const logits = tf.tensor2d(data.points(6, 10))
const picture = tf.tensor3d(data.image(8, 12, 3))
const inText = { abs: 1e-3, numbersInStrings: true }

test.each([
  ['gl-matrix: row-major', mat4.transpose(mat4.create(), pose), pose, /swapped, read as a 4 × 4/],
  ['gl-matrix: the inverse rotation', quat.conjugate(quat.create(), turn), turn, /items 0, 1 and 2 negated/],
  ['gl-matrix: no translation', mat4.fromQuat(mat4.create(), turn), pose, /every miss is 0/],
  ['fft.js: the inverse', transformed('inverseTransform', signal).map((x) => x * 64), spectrum, /conjugate/],
  ['fft.js: no 1/N', transformed('inverseTransform', spectrum).map((x) => x * 64), signal, /1\/N missing/],
  ['d3-geo: y up', places.map(project).map(([x, y]) => [x, 500 - y]), places.map(project), /500 minus expected/],
  ['d3-geo: another scale', places.map(geoMercator().scale(200)), places.map(project), /for each column/],
  ['d3-shape: a wrong angle', wedge(1.2), wedge(1.25), /expected: .*A100,100,0,0,1,94\.898/, inText],
  ['d3-shape: y first', line()(places.map(([x, y]) => [y, x])), line()(places), /are exchanged/, inText],
  ['tfjs: no normalisation', tf.exp(logits), tf.softmax(logits), /a factor for each row/],
  ['tfjs: log-probabilities', tf.logSoftmax(logits), tf.softmax(logits), /natural logarithm/],
  ['tfjs: BGR', tf.reverse(picture, 2), picture, /channels 0 and 2 are exchanged/],
  ['tfjs: channels first', tf.transpose(picture, [2, 0, 1]), picture, /\(3, 8, 12\) for \(8, 12, 3\)/],
])('%s', (...[, received, expected, wording, options = { abs: 1e-4 }]) => {
  const { message } = compare(received, expected, options)
  expect(message.replace(/\s+/g, ' ')).toMatch(wording)
  expect(message).not.toMatch(/unordered|Tightest/)
  expect(message.split('\n').filter((text) => text.length > 80)).toEqual([])
})

test('`flat` is not offered for a matrix that is stored by columns, since it would pass the transpose', () => {
  const rows = [
    [1, 2, 3],
    [4, 5, 6],
    [7, 8, 9],
  ]
  const transposed = new Matrix3(...rows.flat()).transpose()
  expect(compare(transposed.toArray(), rows).message).toContain('flat: true')
  expect(compare(transposed, rows).message).not.toContain('flat: true')
})
