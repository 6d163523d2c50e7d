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

function wrap(sentence: string): string[] {
  const lines: string[] = []
  for (const word of sentence.match(WORD) ?? []) {
    const fits = lines.length > 0 && `${INDENT}${lines.at(-1)} ${word}`.length <= WIDTH
    lines.push(fits ? `${lines.pop()} ${word}` : word)
  }
  return lines
}

export function worded({ kind, text, leaves, advice, offer, paths }: Tried): Hint {
  const places = paths.filter(Boolean).map((path) => shortPath(path.replace(/^\./, ''), 40))
  const first = places.length > 0 ? `at ${listed(places)}, ${text}` : text
  const left = leaves ? `Undoing that leaves ${count(leaves)} ${leaves === 1 ? 'miss' : 'misses'}.` : undefined
  const lines = [first, left, advice, offer].flatMap((sentence) => wrap(sentence ?? ''))
  return { kind, text: lines.join(`\n${INDENT}`) }
}
