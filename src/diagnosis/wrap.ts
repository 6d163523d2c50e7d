/** Jest indents a message by four. */
const WIDTH = 76
/** The message puts "Hint: " before the first line. */
const INDENT = '      '

/** Words, of which options in braces are one, so that they can be copied from a single line. */
function wordsOf(sentence: string): string[] {
  const options = sentence.indexOf(', use {')
  if (options < 0) return sentence.split(' ')
  const start = options + ', use '.length
  return [...sentence.slice(0, start - 1).split(' '), sentence.slice(start)]
}

/** Each sentence starts a line. */
export function wrap(sentences: readonly string[]): string {
  const lines: string[] = []
  for (const sentence of sentences) {
    const [first, ...rest] = wordsOf(sentence)
    lines.push(first)
    for (const word of rest) {
      const last = lines.length - 1
      if (INDENT.length + lines[last].length + 1 + word.length > WIDTH) lines.push(word)
      else lines[last] += ` ${word}`
    }
  }
  return lines.join(`\n${INDENT}`)
}
