import '@tensorflow/tfjs-backend-cpu'
import * as tf from '@tensorflow/tfjs-core'
import { expect, test } from 'vitest'

tf.enableProdMode()

test('softmax agrees with NumPy', () => {
  const logits = tf.reshape(tf.mul(tf.sin(tf.range(0, 40)), 3), [4, 10])
  // The shapes must agree, and the float32 tensor sets the tolerance.
  expect(tf.softmax(logits)).toMatchFileApprox('reference/softmax.npy')
})

test('training lowers the loss', () => {
  const [inputs, targets] = [tf.tensor([1, 2, 3]), tf.tensor([2, 4, 6])]
  const losses = []
  let weight = tf.scalar(0)
  while (losses.length < 30) {
    const errors = tf.sub(tf.mul(inputs, weight), targets)
    losses.push(tf.mean(tf.square(errors)))
    weight = tf.sub(weight, tf.mul(tf.mean(tf.mul(errors, inputs)), 0.1))
  }
  expect(losses).toBeMonotonic('decreasing')
  expect(weight).toBeWithin(2, { abs: 1e-5 })
})
