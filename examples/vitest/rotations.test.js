import { Quaternion, Vector3 } from 'three'
import { expect, test } from 'vitest'

const aboutZ = (degrees) => new Quaternion().setFromAxisAngle(new Vector3(0, 0, 1), (degrees * Math.PI) / 180)

test('q and -q are one rotation', () => {
  expect(aboutZ(270)).toDeepEqualApprox(aboutZ(-90), { upToSign: true })
})

test('a quarter turn takes x to y', () => {
  expect(new Vector3(1, 0, 0).applyQuaternion(aboutZ(90))).toDeepEqualApprox([0, 1, 0])
})

test('headings wrap round', () => {
  const { x, y } = new Vector3(1, 0, 0).applyQuaternion(aboutZ(270))
  expect((Math.atan2(y, x) * 180) / Math.PI).toBeWithin(270, { abs: 1e-9, period: 360 })
})
