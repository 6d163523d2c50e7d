// Under `unordered`, `cyclic` and `flat`, only the comparison finds out which item of received a file's value faces.

import { Component } from '../base'
import type { Context } from '../context'
import type { Numeric } from '../float'
import { childrenOf, isList, isObject, type Reading, read, spelledComplex } from '../values'

export type PartKey = string | number

export const movesItems = ({ nodeOptions }: Context): boolean =>
  Boolean(nodeOptions && (nodeOptions.unordered || nodeOptions.cyclic || nodeOptions.flat))

export const numberSpelledBy = (reading: Reading): Numeric | undefined =>
  reading.kind === 'number' ? reading.value : spelledComplex(reading)

/** A file's value means the same opposite all values of one type. */
export function fittingType(reading: Reading): unknown {
  const { kind, value } = reading
  if (kind !== 'atom') return numberSpelledBy(reading)?.constructor ?? kind
  if (typeof value === 'string') return value.includes('\r') ? 'string with CR' : 'string'
  return value === null ? null : kind
}

/** All the values of received that may face one place of the file. Each is looked at once, not once for each row. */
export class Pool {
  private parts: Map<unknown, Pool> | undefined
  private items: Pool | undefined
  private types: Reading[] | undefined
  private readonly atoms = new Set<unknown>()

  constructor(private readonly values: unknown[]) {}

  /** `context` is that of the containers in this pool. */
  at(key: PartKey, context: Context): Pool | undefined {
    if (typeof key === 'number' && movesItems(context)) {
      this.items ??= this.allItems(context)
      return this.items
    }
    this.parts ??= this.partsByKey(context)
    // Flat values face the rows of a nested file too.
    return this.parts.get(key) ?? (typeof key === 'number' && !this.parts.has(0) ? this : undefined)
  }

  private allItems({ nodeOptions, settings }: Context): Pool {
    const items: unknown[] = []
    const pending = new Set(this.values)
    for (const value of pending) {
      const reading = read(value, settings.adapters)
      if (!isList(reading)) items.push(value)
      else {
        for (const [, item] of childrenOf(reading)) {
          if (nodeOptions?.flat && isObject(item)) pending.add(item)
          else items.push(item)
        }
      }
    }
    return new Pool(items)
  }

  private partsByKey({ settings }: Context): Map<unknown, Pool> {
    const parts = new Map<unknown, Pool>()
    for (const value of this.values) {
      const reading = read(value, settings.adapters)
      if (!isList(reading) && reading.kind !== 'record') continue
      for (const [step, part] of childrenOf(reading)) {
        for (const key of step instanceof Component ? [step.name, step.index] : [step]) {
          if (!parts.get(key)?.values.push(part)) parts.set(key, new Pool([part]))
        }
      }
    }
    return parts
  }

  /** One value of each type. Of the numbers it is NaN, if there is one. */
  samples({ settings }: Context): readonly Reading[] {
    if (this.types) return this.types
    const types = new Map<unknown, Reading>()
    for (const value of this.values) {
      const reading = read(value, settings.adapters)
      const isMissing = Number.isNaN(reading.value)
      if (isMissing || !types.has(fittingType(reading))) types.set(fittingType(reading), reading)
      if (isMissing || reading.kind === 'atom') this.atoms.add(reading.value)
    }
    this.types = [...types.values()]
    return this.types
  }

  /** False for a string, a null or a NaN that none of the values is. */
  mayMatch(value: unknown, { settings }: Context): boolean {
    const isExact = typeof value === 'string' ? !settings.numbersInStrings : value === null || Number.isNaN(value)
    return !isExact || this.atoms.has(value)
  }
}
