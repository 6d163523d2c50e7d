import { Run } from '../../findings'
import type { Context } from '../../options'
import { piecesOf } from '../../text'
import type { Walk } from '../walk/walk'
import { scan } from './scan'

/** For `numbersInStrings`. Returns false, having judged nothing, if the text around the numbers differs. */
export function compareStrings(walk: Walk, a: string, b: string, outer: Context): boolean {
  if (!outer.settings.numbersInStrings) return false
  const received: number[] = []
  const expected: number[] = []
  const others = piecesOf(b)
  for (const piece of piecesOf(a)) {
    const other = others.next().value
    if (typeof piece === 'number' && typeof other === 'number') {
      received.push(piece)
      expected.push(other)
    } else if (piece !== other) return false
  }
  if (!others.next().done) return false
  // The string is an array of its own: it has its own peak, and is never negated.
  const context = outer
    .with({ peak: undefined, negated: false, cursors: undefined })
    .around({ kind: 'list', value: expected })
  const run = new Run('number', context.rule, walk.path())
  run.inString = true
  scan(walk, { received, expected, context, run, width: 1 })
  return true
}
