import { Component, checkItems, MapKey, MEMBER, type Step } from '../base'
import { Complex } from '../float'
import { Iterables } from './iterables'
import { read } from './read'
import { fieldOf, namesOfItems, ownKeys, type Reading } from './reading'
import { itemAt, Tensor } from './tensor'

/** Everything that a path can name inside a value. */
export function* childrenOf(reading: Reading, iterables = new Iterables(read)): Generator<[Step, unknown], void> {
  switch (reading.kind) {
    case 'list': {
      const list = reading.value
      if (Array.isArray(list)) checkItems(list.length)
      if (list instanceof Tensor && list.nonZeroIndices) for (const i of list.nonZeroIndices) yield [i, list.at(i)]
      else for (let i = 0; i < list.length; i++) yield [i, itemAt(list, i)]
      return
    }
    case 'tuple': {
      const names = namesOfItems(reading)
      for (const [i, item] of reading.value.entries()) yield [names ? new Component(names[i], i) : i, item]
      return
    }
    case 'number':
      if (reading.value instanceof Complex) yield* Object.entries(reading.value)
      return
    case 'set':
      for (const member of reading.value) yield [MEMBER, member]
      return
    case 'map':
      for (const [key, value] of reading.value) yield [new MapKey(key), value]
      return
    case 'iterable': {
      let i = 0
      for (const item of iterables.itemsOf(reading.value)) yield [i++, item]
    }
  }
  if (reading.kind === 'iterable' || reading.kind === 'record' || reading.kind === 'error') {
    for (const key of ownKeys(reading.value)) yield [key, fieldOf(reading.value, key)]
  }
}

const CONTAINERS = new Set<Reading['kind']>(['list', 'tuple', 'record', 'error', 'set', 'map', 'iterable'])

export function isContainer({ kind }: Reading): boolean {
  return CONTAINERS.has(kind)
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
