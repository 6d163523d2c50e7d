// What the matchers for numeric data share.
import { type Comparison, compareDeeply } from '../compare'
import { mergeSettings, type ParsedOptions, projectSettings } from '../options'
import { Broadcast, isList, type Reading, read } from '../values'

export function readArgument(value: unknown, parsed: ParsedOptions): Reading {
  return read(value, typeof value === 'object' ? mergeSettings(projectSettings(), parsed.settings).adapters : undefined)
}

export function compareNumeric(received: unknown, expected: unknown, parsed: ParsedOptions, dates = false): Comparison {
  const reading = readArgument(expected, parsed)
  const forEach = reading.kind === 'number' && isList(readArgument(received, parsed))
  return compareDeeply(received, forEach ? new Broadcast(reading.value, reading) : expected, parsed, {
    numeric: true,
    dates,
  })
}
