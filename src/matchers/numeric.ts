// What the matchers for numeric data share.
import { type Comparison, compareDeeply } from '../compare/comparison'
import { projectSettings } from '../compare/options/configure'
import { type Layer, mergeSettings } from '../compare/options/layer'
import { read } from '../compare/values/read'
import { isList, type Reading } from '../compare/values/reading'
import { Every } from '../compare/walk/every'

export function readArgument(value: unknown, layer: Layer): Reading {
  return read(value, typeof value === 'object' ? mergeSettings(projectSettings(), layer.settings).adapters : undefined)
}

export function compareNumeric(received: unknown, expected: unknown, layer: Layer, takesDate = false): Comparison {
  const reading = readArgument(expected, layer)
  const forEach = reading.kind === 'number' && isList(readArgument(received, layer))
  const dated = takesDate && reading.kind === 'date' ? { ...layer, here: { ...layer.here, bounded: true } } : layer
  return compareDeeply(received, forEach ? new Every(reading.value, reading) : expected, dated, { numeric: true })
}
