import { checkItems } from '../base'
import { Complex } from '../float'
import { AXES, fieldOf, ownKeys, type Reading } from './reading'
import { Axis, MapKey, MEMBER, type Step } from './step'
import { itemAt, Tensor } from './tensor'

const started = new WeakSet<object>()

/** Refuses an iterable that hands out one iterator again: used up, it would look empty and match any other. */
export function iterate(value: Iterable<unknown>): Iterator<unknown> & Iterable<unknown> {
  const iterator = value[Symbol.iterator]()
  if (started.has(iterator)) throw new Error('it can be iterated only once, so spread it into an array first')
  started.add(iterator)
  return { next: () => iterator.next(), [Symbol.iterator]: () => iterator }
}

/** Everything that a path can name inside a value. */
export function* childrenOf(reading: Reading): Generator<[Step, unknown], void> {
  switch (reading.kind) {
    case 'list': {
      const list = reading.value
      if (Array.isArray(list)) checkItems(list.length)
      if (list instanceof Tensor && list.nonZeroIndices) for (const i of list.nonZeroIndices) yield [i, list.at(i)]
      else for (let i = 0; i < list.length; i++) yield [i, itemAt(list, i)]
      return
    }
    case 'tuple':
      for (const [i, item] of reading.value.entries()) yield [reading.named ? new Axis(AXES[i], i) : i, item]
      return
    case 'set':
      for (const member of reading.value) yield [MEMBER, member]
      return
    case 'map':
      for (const [key, value] of reading.value) yield [new MapKey(key), value]
      return
    case 'iterable': {
      let i = 0
      for (const item of iterate(reading.value)) {
        checkItems(i + 1)
        yield [i++, item]
      }
    }
  }
  if (reading.kind === 'iterable' || reading.kind === 'record' || reading.kind === 'error') {
    for (const key of ownKeys(reading.value)) yield [key, fieldOf(reading.value, key)]
  }
}

export function isContainer({ kind }: Reading): boolean {
  return kind === 'list' || kind === 'record' || ['tuple', 'set', 'map', 'iterable', 'error'].includes(kind)
}

/** The complex number that `{ re, im }` spells. It counts as one only opposite a library's. */
export function spelledComplex(reading: Reading): Complex | undefined {
  if (reading.kind !== 'record') return undefined
  const { value } = reading
  const [re, im] = [fieldOf(value, 're'), fieldOf(value, 'im')]
  if (typeof re !== 'number' || typeof im !== 'number') return undefined
  const onlyParts = ownKeys(value).every((key) => key === 're' || key === 'im' || fieldOf(value, key) === undefined)
  return onlyParts ? new Complex(re, im) : undefined
}
