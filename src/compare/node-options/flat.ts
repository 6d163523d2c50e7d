// `flat`: gives a flat list the shape of the nested value opposite it. Paths then name the row and the column.
import { badType, checkDepth, checkItems } from '../../base'
import type { Context } from '../../context'
import type { Pair } from '../../findings'
import { Complex } from '../../float'
import { isIndex } from '../../options'
import {
  DTYPES,
  type Flat,
  flatData,
  isList,
  isTypedArray,
  itemAt,
  itemOrFirst,
  Known,
  type List,
  type Listed,
  type Reading,
  read,
  shapeOf,
  sizeOfShape,
  spelledComplex,
  Tensor,
} from '../../values'
import { otherLength } from '../kinds/admit'
import { goByName } from '../kinds/records'
import { refuseInImage } from '../numbers/outliers'
import { unwrap } from '../walk/survey'
import type { Walk } from '../walk/walk'
import { besideColumns } from './column-signs'

const spellsComplex = (reading: Reading): boolean =>
  reading.value instanceof Complex || spelledComplex(reading) !== undefined

// How deeply numbers lie in a list: as its items, as the parts of complex items, or in lists of its own.
const [FLAT, COMPLEX, NESTED] = [0, 1, 2]

function nesting(list: List, context: Context): number {
  if (shapeOf(list).length > 1) return NESTED
  if (isTypedArray(flatData(list))) return list instanceof Tensor && list.dtype.width === 2 ? COMPLEX : FLAT
  checkItems(list.length)
  let found = FLAT
  for (let i = 0; i < list.length; i++) {
    const item = itemAt(list, i)
    if (typeof item !== 'object') continue
    const [reading] = unwrap(item, context)
    if (isList(reading)) return NESTED
    if (spellsComplex(reading)) found = COMPLEX
  }
  return found
}

/** The items of `flat` in the shape of `nested`, and how many that takes. */
function reshape(flat: Listed, nested: List, joinsParts: boolean, context: Context): [unknown, number] {
  const data = flatData(flat.value)
  if (nested instanceof Tensor && sizeOfShape(nested.shape) === 0) return [nested, 0]
  if (nested instanceof Tensor && nested.dtype.width === 1 && isTypedArray(flatData(nested)) && data && joinsParts)
    return [new Tensor(nested.shape, flat.dtype ?? DTYPES.any, data as Flat), sizeOfShape(nested.shape)]
  let taken = 0
  const take = (): unknown => (taken++ < flat.value.length ? itemAt(flat.value, taken - 1) : undefined)
  const root: unknown[] = []
  const pending = [{ source: nested, row: root }]
  for (let top = pending.at(-1); top; top = pending.at(-1)) {
    const { source, row } = top
    if (row.length === source.length) {
      pending.pop()
      continue
    }
    const [reading] = unwrap(itemAt(source, row.length), context)
    checkItems(taken)
    if (isList(reading)) {
      const inner: unknown[] = []
      row.push(inner)
      checkDepth(pending.push({ source: reading.value, row: inner }))
    } else if (joinsParts && spellsComplex(reading)) {
      const [re, im] = [take(), take()]
      row.push(typeof re === 'number' && typeof im === 'number' ? new Complex(re, im) : { re, im })
    } else row.push(take())
  }
  return [new Known({ kind: 'list', value: root, dtype: flat.dtype, tensor: flat.tensor }), taken]
}

export function compareFlattened(walk: Walk, pair: Pair): void {
  const context = pair.context.withNodeOptions({ flat: false })
  const sides = [pair.received, pair.expected]
  const [a, b] = sides.map((side) => read(side, context.settings.adapters))
  const depths = isList(a) && isList(b) ? [nesting(a.value, context), nesting(b.value, context)] : [FLAT, FLAT]
  const first = (side: Reading): Reading => unwrap(itemOrFirst(side.value as List, 0), context)[0]
  // Records that stand for vectors are as nested as those.
  if (depths[0] === depths[1] || goByName(first(a), first(b))) {
    if (!isList(b)) walk.noteIdle('flat')
    walk.replace(pair, { ...pair, context })
    return
  }
  refuseInImage('flat', context)
  if (context.nodeOptions?.flipsItem) {
    walk.report('unreadable', undefined, undefined, besideColumns('flat'))
    return
  }
  // Such an index might mean a row, or a place in the flat list.
  const steps = context.cursors?.flatMap(({ next }) => [...next])
  const lone = steps?.find(([token, { ends }]) => isIndex(token) && ends.length > 0)?.[0]
  if (lone && depths.includes(NESTED)) {
    throw badType(
      `under \`flat\`, a pattern follows the nested value. In place of [${lone}], name a row and a column, as in [0][1] or [0][*].`,
    )
  }
  const index = depths[0] < depths[1] ? 0 : 1
  const [flat, nested] = (index === 0 ? [a, b] : [b, a]) as Listed[]
  const [shaped, needed] = reshape(flat, nested.value, depths[index] === FLAT, context)
  if (needed !== flat.value.length) {
    otherLength(walk, pair, index === 0 ? [flat.value.length, needed] : [needed, flat.value.length])
    return
  }
  sides[index] = shaped
  // The two are of different classes by design.
  const inner = context.withSettings({ strictTypes: false })
  walk.descend(pair, function* (path) {
    yield { received: sides[0], expected: sides[1], context: inner, path }
  })
}
