// Splits a string into the numbers in it and the text around them, in linear time.

/** Text to be matched exactly, or a number. */
export type Piece = string | number

const NUMBER = String.raw`[+-]?(?:\d+(?:\.\d+)?|\.\d+)(?:[eE][+-]?\d+)?`

// Every repeat here is bounded or eats its whole run, so no digit is read more than a few times.
const TOKEN = new RegExp(
  [
    String.raw`#[\da-f]{3,8}(?!\w)`,
    String.raw`[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}`,
    String.raw`\d{4}-\d\d(?:-\d\d?)?(?![\d.])(?:[T ]\d\d:\d\d[\d:.]{0,13}(?:Z|[+-]\d\d:?\d\d)?)?`,
    String.raw`\d{1,4}([/-])\d\d?\1\d{1,4}(?!\d)`,
    String.raw`\d\d?:\d\d(?::\d\d(?:\.\d+)?)?(?!\d)`,
    String.raw`\d+\.\d+\.\d[\w.]*(?:[-+][\w.-]+)?`,
    String.raw`0x[\da-f]+`,
    // Not a number itself, but where one may start.
    String.raw`(\d|\.\d)`,
  ].join('|'),
  'gi',
)
const PLAIN = new RegExp(NUMBER, 'y')
const IN_PATH = new RegExp(NUMBER.replace(String.raw`\.\d+)?`, String.raw`\.\d*)?`), 'y')
const REST_OF_WORD = /[\w.]*/y
const ENDS_WORD = /[\p{L}_]$/u
const ENDS_VALUE = /[\p{L}\d_]$/u

/** The number that digits spell, unless a double would lose which one it was. */
function numberIn(digits: string): Piece {
  const value = Number(digits)
  const lost = /[.eE]/.test(digits)
    ? !Number.isFinite(value) || (value === 0 && /^[^eE]*[1-9]/.test(digits))
    : !Number.isSafeInteger(value)
  return lost ? digits : value
}

function endOf(pattern: RegExp, text: string, from: number): number {
  pattern.lastIndex = from
  return pattern.test(text) ? pattern.lastIndex : -1
}

function* proseOf(text: string): Generator<Piece, void> {
  const before = (at: number): string => text.slice(Math.max(at - 2, 0), at)
  let done = 0
  for (let from = 0; ; ) {
    TOKEN.lastIndex = from
    const token = TOKEN.exec(text)
    if (!token) break
    let start = token.index
    from = TOKEN.lastIndex
    if (!token[2]) continue
    if (ENDS_WORD.test(before(start))) {
      from = endOf(REST_OF_WORD, text, start)
      continue
    }
    from = endOf(PLAIN, text, start)
    // After a word or a number, a dash joins and does not negate.
    if (start > done && '+-'.includes(text[start - 1]) && !ENDS_VALUE.test(before(start - 1))) start--
    yield text.slice(done, start)
    yield numberIn(text.slice(start, from))
    done = from
  }
  yield text.slice(done)
}

const ARGUMENTS: Readonly<Record<string, number>> = { m: 2, l: 2, t: 2, h: 1, v: 1, c: 6, s: 4, q: 4, a: 7, z: 0 }
const SEPARATORS = /[\s,]*/y

/** Separators carry no meaning in SVG's grammar, so they are left out. Returns whether the text follows it. */
function* pathOf(text: string): Generator<Piece, boolean> {
  let arity = 0
  let given = 0
  const complete = (): boolean => (arity === 0 ? given === 0 : given > 0 && given % arity === 0)
  for (let at = endOf(SEPARATORS, text, 0); at < text.length; at = endOf(SEPARATORS, text, at)) {
    const char = text[at]
    const next = ARGUMENTS[char.toLowerCase()]
    const isFlag = arity === 7 && (given % 7 === 3 || given % 7 === 4)
    if (next !== undefined) {
      if (!complete()) return false
      ;[arity, given] = [next, 0]
    } else if (isFlag ? char !== '0' && char !== '1' : endOf(IN_PATH, text, at) < 0) return false
    else given++
    const end = next !== undefined || isFlag ? at + 1 : IN_PATH.lastIndex
    yield next !== undefined || isFlag ? char : numberIn(text.slice(at, end))
    at = end
  }
  return complete()
}

function isPath(text: string): boolean {
  if (!/^\s*m/i.test(text)) return false
  const pieces = pathOf(text)
  let step = pieces.next()
  while (!step.done) step = pieces.next()
  return step.value
}

export function* piecesOf(text: string): Generator<Piece, void> {
  if (isPath(text)) {
    yield* pathOf(text)
    return
  }
  let done = 0
  for (const { 2: body, index } of text.matchAll(/(["'])([^"']*)(?=\1)/g)) {
    if (!isPath(body)) continue
    yield* proseOf(text.slice(done, index + 1))
    yield* pathOf(body)
    done = index + 1 + body.length
  }
  yield* proseOf(text.slice(done))
}
