// `reordered`, for lists whose items hold more than numbers, so that the flat view shows only part of them.
import { count } from '../../base'
import { IN_ANY_ORDER, SHUFFLED } from '../causes/shuffled'
import type { Clue } from '../hint'
import type { Lists } from '../view/lists'

/** Items are paired by trying each against each. */
const MAX_MISPLACED = 300

export function reorderedItems(lists: Lists): Clue | undefined {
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
