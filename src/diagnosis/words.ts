// A clue as the lines of a hint.
import { count } from '../base'
import { shortPath } from '../findings'
import type { Hint } from './hint'
import type { Tried } from './offers'
import { listed } from './view/axes'

/** Jest indents a message by four. */
const WIDTH = 76
/** The message puts "Hint: " before the first line. */
const INDENT = '      '

/** A shape or an index in brackets counts as one word. So do options, so that they can be copied from a single line. */
const WORD = /(?<=, use )\{.*|(?:\([\d, ]+\)|\[[^\]]{0,20}\]|\S)+/g

/** Each sentence starts a line. */
function wrap(sentences: readonly string[]): string {
  const lines: string[] = []
  for (const sentence of sentences) {
    const [first, ...rest] = sentence.match(WORD) ?? ['']
    lines.push(first)
    for (const word of rest) {
      const last = lines.length - 1
      if (INDENT.length + lines[last].length + 1 + word.length > WIDTH) lines.push(word)
      else lines[last] += ` ${word}`
    }
  }
  return lines.join(`\n${INDENT}`)
}

export function worded({ kind, text, leaves, advice, offer, paths }: Tried): Hint {
  const places = paths.filter(Boolean).map((path) => shortPath(path.replace(/^\./, ''), 40))
  const first = places.length > 0 ? `at ${listed(places)}, ${text}` : text
  const left = leaves ? `Undoing that leaves ${count(leaves)} ${leaves === 1 ? 'miss' : 'misses'}.` : undefined
  return { kind, text: wrap([first, left, advice, offer].filter((line) => line !== undefined)) }
}
