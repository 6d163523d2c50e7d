// The vectors, rotations and matrices of three.js.
import { Known } from '../reading'
import type { Foreign, LibraryAdapter } from './library'

const VECTORS = ['Vector2', 'Vector3', 'Vector4', 'Quaternion']
const LABELS = [...VECTORS, 'Euler', 'Matrix3', 'Matrix4']
const COMPONENTS = ['x', 'y', 'z', 'w']

const labelOf = (value: Foreign): string | undefined => LABELS.find((label) => value[`is${label}`] === true)

export const three: LibraryAdapter = {
  inherits: ['toArray'],
  test: (value) => labelOf(value) !== undefined,
  read(value) {
    const label = labelOf(value) as string
    const items = value.toArray()
    const names = VECTORS.includes(label) ? COMPONENTS.slice(0, items.length) : undefined
    // The last item of an Euler is its order, a string.
    const euler = label === 'Euler' && { holdsText: true, aliases: ['x', 'y', 'z', 'order'] }
    return new Known({ kind: 'tuple', value: items, label, names, ...euler })
  },
  owns: /^(_?[xyzw]|_order|_onChangeCallback|elements|is[A-Z]\w*)$/,
}
