// Clues for a comparison in which more than numbers differ, so that the flat view shows only part of it.
import { count } from '../../base'
import { type Comparison, walk } from '../../compare'
import { IN_ANY_ORDER, SHUFFLED } from '../causes/shuffled'
import type { Clue, Placed } from '../hint'
import { type Lists, listsAround } from '../view/lists'
import { unevenClues } from './lengths'
import { transposedShape } from './shapes'

/** Items are paired by trying each against each. */
const MAX_MISPLACED = 300

function reorderedItems(lists: Lists): Clue | undefined {
  const { length } = lists.expected
  if (lists.received.length !== length) return undefined
  let mirrored = 0
  while (mirrored < length && lists.same(length - 1 - mirrored, mirrored)) mirrored++
  if (length > 2 && mirrored === length) return { kind: 'reordered', text: 'received is expected in reverse order.' }

  const misplaced: number[] = []
  for (let i = 0; i < length; i++) if (!lists.same(i, i) && misplaced.push(i) > MAX_MISPLACED) return undefined
  const free = new Set(misplaced)
  const findsPlace = (expected: number): boolean =>
    free.delete([...free].find((received) => lists.same(received, expected)) ?? -1)
  if (misplaced.length < 2 || !misplaced.every(findsPlace)) return undefined
  if (misplaced.length > 2) return { ...SHUFFLED, offers: IN_ANY_ORDER }
  return { kind: 'reordered', text: `items ${count(misplaced[0])} and ${count(misplaced[1])} are exchanged.` }
}

/** A cause is claimed only if the lists that it was found in hold every mismatch. */
export function cluesInLists(comparison: Comparison): Placed[] {
  const { kept, undecided, failed } = comparison.findings
  for (const lists of undecided > 0 ? [] : listsAround(comparison, kept[0].path)) {
    const moved = transposedShape(lists) ?? reorderedItems(lists)
    const clues = moved ? [moved] : unevenClues(lists)
    const { received, expected, context } = lists.node.pair
    if (clues.length > 0 && walk(received, expected, context).failed === failed)
      return clues.map((clue) => ({ ...clue, paths: [lists.path] }))
  }
  return []
}
