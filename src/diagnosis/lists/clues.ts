// Clues for a comparison in which more than numbers differ.
import type { Comparison } from '../../compare'
import { type Clue, firstOf, type Placed } from '../hint'
import { type Lists, listsAround } from '../view/lists'
import { reorderedItems } from './items'
import { unevenClues } from './lengths'
import { transposedShape } from './shapes'

function cluesIn(lists: Lists): Clue[] {
  const clue = transposedShape(lists) ?? reorderedItems(lists)
  return clue ? [clue] : unevenClues(lists)
}

/** A cause is claimed only if the lists that it was found in hold every mismatch. */
export function cluesInLists(comparison: Comparison): Placed[] {
  const { kept, undecided } = comparison.findings
  if (undecided > 0) return []
  const found = firstOf(listsAround(comparison, kept[0].path), (lists) => {
    const clues = cluesIn(lists)
    return (
      clues.length > 0 &&
      lists.failures === comparison.findings.failed &&
      clues.map((clue) => ({ ...clue, paths: [lists.path] }))
    )
  })
  return found ?? []
}
