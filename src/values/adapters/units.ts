// The Unit of mathjs, read as `{ value, unit }`.
import { Known, type Reading } from '../reading'
import type { Foreign, LibraryAdapter } from './library'

function inUnit(quantity: Foreign, unit: string): Reading {
  const value = quantity.value === null ? null : quantity.toNumeric(unit === quantity.formatUnits() ? undefined : unit)
  return { kind: 'record', value: { value, unit }, adapted: true, holdsText: true }
}

export const mathjsUnit: LibraryAdapter = {
  inherits: ['isUnit', 'toNumeric', 'formatUnits'],
  read(quantity) {
    const own = inUnit(quantity, quantity.formatUnits())
    const facing = (other: Reading): Reading => {
      try {
        const unit = other.kind === 'record' && other.value.unit
        return unit && typeof unit === 'string' && quantity.value !== null ? inUnit(quantity, unit) : own
      } catch {
        // Another dimension, which the comparison then shows as another unit.
        return own
      }
    }
    return new Known({ ...own, facing })
  },
}
