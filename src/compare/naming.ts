// A misspelt pattern would silently leave its part under other bounds, so each must name something.

import { badType, mention } from '../base'
import { Complex } from '../float'
import {
  ANY,
  bareContext,
  type Context,
  type Cursor,
  FINAL_OPTIONS,
  ONE,
  type ParsedOptions,
  type Pattern,
  parsePattern,
} from '../options'
import { isContainer } from '../values'
import { isEmpty, survey } from './walk/survey'

function namesSomething({ text }: Pattern, sides: readonly unknown[], bare: Context): boolean {
  // Followed alone, so that no other pattern hides a part from it.
  const start = parsePattern(text, FINAL_OPTIONS.ignore)
  const root = bare.enter({ settings: {}, patterns: [{ text, start }] })
  const onlyEmpty = new Map<Cursor<ParsedOptions>, boolean>()
  for (const side of sides) {
    const found = survey(side, root, (reading, context) => {
      const cursors = context.cursors?.filter((cursor) => cursor.payload === FINAL_OPTIONS.ignore)
      // What cannot be read might hold the name, and the walk reports it anyway.
      if (context.ignored || (cursors?.length && reading.kind === 'unreadable')) return 'stop'
      if (!cursors?.length || !(isContainer(reading) || reading.value instanceof Complex)) return 'skip'
      for (const cursor of cursors.filter(({ token }) => token === ONE || token === ANY)) {
        if (onlyEmpty.get(cursor) !== false) onlyEmpty.set(cursor, isEmpty(reading, context))
      }
      return 'descend'
    })
    if (found) return true
  }
  return [...onlyEmpty.values()].includes(true)
}

export function checkNames(patterns: readonly Pattern[], sides: readonly unknown[], { settings, mode }: Context): void {
  const adapters = [
    ...patterns.flatMap(({ start }) => start.payload.settings.adapters ?? []),
    ...(settings.adapters ?? []),
  ]
  const bare = bareContext({ adapters }, {}, mode.iterables)
  for (const pattern of patterns) {
    if (pattern.start.token === ANY || namesSomething(pattern, sides, bare)) continue
    const optional = mention(`**${pattern.text.startsWith('[') ? '' : '.'}${pattern.text}`)
    throw badType(
      `the pattern ${mention(pattern.text)} in \`paths\` names nothing in received or expected. ` +
        `Check its spelling; for a part that may be absent, write ${optional}.`,
    )
  }
}
