import { Known } from '../reading'
import { type Foreign, hasMethods, type LibraryAdapter } from './shape'

const NAMED = ['Vector2', 'Vector3', 'Vector4', 'Quaternion']
const FLAGS = [...NAMED, 'Euler', 'Matrix3', 'Matrix4'].map((label) => `is${label}`)

const flagOf = (value: Foreign): string | undefined => FLAGS.find((flag) => value[flag] === true)

export const three: LibraryAdapter = {
  test: (value) => hasMethods(value, 'toArray') && flagOf(value) !== undefined,
  read(value) {
    const label = (flagOf(value) as string).slice(2)
    return new Known({ kind: 'tuple', value: value.toArray(), label, named: NAMED.includes(label) })
  },
}
