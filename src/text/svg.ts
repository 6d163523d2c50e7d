// Path data and transform lists, by SVG's grammar: `1-2.5.5` is three numbers there, and an arc's flags are none.
import { codeAt, endOf, endOfNumber } from './literal'
import type { NumberedText, SvgPart } from './numbered-text'

const COMMA = 0x2c
const BACKSLASH = 0x5c
const ARC = 7

// What is read although the grammar refuses it, so that two texts with the same fault can be compared.
const [COMMA_AFTER_COMMAND, COMMA_BEFORE_COMMAND, MINUS_SIGN, BARE_ESCAPE] = [1, 2, 4, 8]

/** How many arguments each command takes, by the code of its letter. */
const ARITY = new Int8Array(128).fill(-1)
for (const [letter, arity] of Object.entries({ m: 2, l: 2, t: 2, h: 1, v: 1, c: 6, s: 4, q: 4, a: ARC, z: 0 })) {
  ARITY[letter.charCodeAt(0)] = arity
  ARITY[letter.toUpperCase().charCodeAt(0)] = arity
}

const ARGUMENT_COUNTS = { matrix: [6], translate: [1, 2], scale: [1, 2], rotate: [1, 3], skewX: [1], skewY: [1] }
const TRANSFORM = new RegExp(`(${Object.keys(ARGUMENT_COUNTS).join('|')})[ \t\n\f\r]*[(]`, 'y')

/** Line ends and tabs count when escaped too, as they are in JSON. */
function skipBlanks(text: string, from: number): number {
  for (let at = from; ; at++) {
    const code = codeAt(text, at)
    if (code === BACKSLASH && /[nrt]/.test(text.charAt(at + 1))) at++
    else if (code !== 0x20 && (code < 0x09 || code > 0x0d || code === 0x0b)) return at
  }
}

function skipSeparator(text: string, from: number): number {
  const at = skipBlanks(text, from)
  return codeAt(text, at) === COMMA ? skipBlanks(text, at + 1) : at
}

const NOT_FINITE = /[+-]?(?:nan|inf(?:inity)?)/iy
const MISSING = /undefined|null/y

/** What a bug leaves in place of a number. Reading on past it keeps the flags of the arcs around it exact. */
function readMishap(numbered: NumberedText, at: number): number {
  const end = endOf(NOT_FINITE, numbered.text, at)
  if (end > 0) numbered.addSpecial(at, end)
  return end || endOf(MISSING, numbered.text, at) || -1
}

/** Adds the number that starts here. Returns its end, or -1 if there is none. */
function readSvgArgument(numbered: NumberedText, at: number): number {
  const end = endOfNumber(numbered.text, at)
  if (end < 0) return readMishap(numbered, at)
  numbered.add(at, end)
  return end
}

const isComplete = (arity: number, given: number): boolean =>
  arity === 0 ? given === 0 : given > 0 && given % arity === 0

function readPath(numbered: NumberedText, from: number, part: SvgPart): number {
  const { text } = numbered
  let arity = 0
  let given = 0
  for (let at = from; ; ) {
    at = skipBlanks(text, at)
    const afterComma = codeAt(text, at) === COMMA
    if (afterComma) at = skipBlanks(text, at + 1)
    const code = codeAt(text, at)
    const isCommand = code < ARITY.length && ARITY[code] >= 0
    let end = -1
    if (arity === ARC && (given % ARC === 3 || given % ARC === 4)) {
      end = text[at] === '0' || text[at] === '1' ? at + 1 : readMishap(numbered, at)
    } else if (!isCommand) end = readSvgArgument(numbered, at)
    if (afterComma && given === 0) part.faults |= COMMA_AFTER_COMMAND
    else if (afterComma && end < 0) part.faults |= COMMA_BEFORE_COMMAND
    if (end >= 0) {
      given++
      at = end
      continue
    }
    if (!isComplete(arity, given)) return -1
    if (!isCommand) return at
    arity = ARITY[code]
    given = 0
    at++
  }
}

function readTransforms(numbered: NumberedText, from: number): number {
  const { text } = numbered
  let done = -1
  TRANSFORM.lastIndex = from
  for (let name = TRANSFORM.exec(text); name; name = TRANSFORM.exec(text)) {
    let at = skipBlanks(text, TRANSFORM.lastIndex)
    let given = 0
    for (; text[at] !== ')'; given++) {
      const end = readSvgArgument(numbered, given === 0 ? at : skipSeparator(text, at))
      if (end < 0) return -1
      at = skipBlanks(text, end)
    }
    if (!ARGUMENT_COUNTS[name[1] as keyof typeof ARGUMENT_COUNTS].includes(given)) return -1
    done = skipBlanks(text, at + 1)
    TRANSFORM.lastIndex = skipSeparator(text, done)
  }
  return done
}

/** Adds the numbers of the path or transform list that starts here. Returns its end, or -1 if it is neither. */
export function readSvg(numbered: NumberedText, from: number, isClosedAt: (end: number) => boolean): number {
  const { text } = numbered
  const part = { start: from, end: -1, first: numbered.count, faults: 0 }
  const at = skipBlanks(text, from)
  const isPath = (text[at] === 'M' || text[at] === 'm') && text[at + 1] !== 'a'
  part.end = isPath ? readPath(numbered, at, part) : readTransforms(numbered, at)
  if (part.end < 0 || !isClosedAt(part.end)) {
    numbered.keep(part.first)
    return -1
  }
  const content = text.slice(from, part.end)
  if (content.includes('−')) part.faults |= MINUS_SIGN
  // Only between quotes can a backslash begin an escape.
  if (from === 0 && content.includes('\\')) part.faults |= BARE_ESCAPE
  numbered.svg.push(part)
  return part.end
}
