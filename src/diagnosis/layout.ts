// The right numbers in the wrong places: transposed, or moved along.
import { plural } from '../base'
import { itemAt, type List } from '../values'
import type { Detector } from './hint'
import { type Subject, subjectsOf } from './subjects'

const MAX_SHIFT = 8

function isTransposedMatrix(subject: Subject): boolean {
  const [a, b] = [subject.received, subject.expected]
  const width = subject.listOf(itemAt(b, 0))?.length
  if (width !== a.length || subject.listOf(itemAt(a, 0))?.length !== b.length) return false
  const rows = Array.from({ length: a.length }, (_, i) => subject.listOf(itemAt(a, i)))
  if (!rows.every((row) => row?.length === b.length)) return false
  return subject.passesWith((i) => rows.map((row) => itemAt(row as List, i)), subject.elements)
}

/** The side of a square matrix stored flat, as in gl-matrix and three.js, if it is the transpose. */
function transposedSide(subject: Subject): number | undefined {
  const [a, b] = [subject.received, subject.expected]
  const side = Math.sqrt(b.length)
  if (a.length !== b.length || !Number.isInteger(side) || side < 3 || typeof itemAt(a, 0) !== 'number') return undefined
  const across = (i: number): number => (i % side) * side + Math.floor(i / side)
  const fits =
    subject.itemsAgree(across(subject.index), subject.index) && subject.passesWith((i) => itemAt(a, across(i)))
  return fits ? side : undefined
}

export const transposed: Detector = (comparison) => {
  for (const subject of subjectsOf(comparison)) {
    const side = transposedSide(subject)
    if (!side && !isTransposedMatrix(subject)) continue
    const how = side ? `, read as a ${side} × ${side} matrix` : ''
    return {
      kind: 'transposed',
      text: `${subject.name} is expected with rows and columns swapped${how}. Is it a transpose, or column-major for row-major?`,
    }
  }
  return undefined
}

function isShifted(subject: Subject, by: number): boolean {
  const [a, b] = [subject.received, subject.expected]
  const { length } = b
  const edge = Math.abs(by)
  const overlaps = (i: number): boolean => i + by >= 0 && i + by < length
  if (length - edge < 3 || length - 2 * edge < 2) return false
  const probes = [subject.index, subject.index - by, length >> 1].filter((i) => i >= 0 && i < length && overlaps(i))
  if (!probes.every((i) => subject.itemsAgree(i + by, i))) return false
  if (!subject.passesWith((i) => (overlaps(i) ? itemAt(a, i + by) : itemAt(b, i)))) return false
  // A flat signal with a bad end fits every shift, so the shift must explain misses away from the ends.
  let explained = 0
  for (let i = Math.max(edge, subject.index); i < length - edge && explained < 2; i++)
    if (!subject.itemsAgree(i, i)) explained++
  return explained === 2
}

export const shifted: Detector = (comparison) => {
  if (comparison.findings.failed < 2) return undefined
  for (const subject of subjectsOf(comparison)) {
    for (let edge = 1; edge <= MAX_SHIFT && subject.received.length === subject.expected.length; edge++) {
      const by = [edge, -edge].find((places) => isShifted(subject, places))
      if (by === undefined) continue
      const moved = `${plural(edge, 'place')} ${by > 0 ? 'later' : 'earlier'}`
      return {
        kind: 'shifted',
        text: `${subject.name} is expected moved ${moved}: received[i] matches expected[i ${by > 0 ? '-' : '+'} ${edge}]. Is an index off?`,
      }
    }
  }
  return undefined
}
