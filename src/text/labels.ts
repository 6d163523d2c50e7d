// Digits that name something instead of measuring it, and so stay text.
// Every repeat here is bounded or begins where its run begins, so the search takes linear time.

const { raw } = String
const anyOf = (patterns: string[]): string => `(?:${patterns.join('|')})`

/** The digits end here: no more of them follow, and no fraction. */
const END = raw`(?!\.?\d)`
const WORD_END = raw`(?![\da-z])`
const JOIN = raw`[ \u00a0,./_-]{0,2}`

const YEAR = raw`(?:1[6-9]|2[01])\d\d`
const MM = '(?:0[1-9]|1[0-2])'
const DD = raw`(?:0[1-9]|[12]\d|3[01])`
const DAY = `(?:${DD}|[1-9])(?:st|nd|rd|th)?`
const MONTH = raw`${anyOf([
  'jan(?:uary)?|feb(?:ruary)?|mar(?:ch)?|apr(?:il)?|may|june?|july?|aug(?:ust)?',
  'sep(?:t|tember)?|oct(?:ober)?|nov(?:ember)?|dec(?:ember)?',
])}(?![a-z])\.?`
/** Between a day and a year: how a month starts in the larger European languages, or any Greek or Cyrillic word. */
const FOREIGN_MONTH = raw`(?:de )?${anyOf([
  'jan|ene|gen|sty|f[eé][bv]|lut|m[aä]r|maa|mrt|a[bpv]r|kwi|ma[gijy]|mei|ju[iln]|giu|cze|lug|lip',
  raw`aug|ago|aoû|sie|se[pt]|wrz|o[cktu]t|paź|nov|lis|d[eéi][csz]|gru|[\u0370-\u052f]{3}`,
])}[a-z\u00c0-\u052f]{0,9}\.?(?: de)?`
const ZONE = raw`(?: ?[+-](?:0\d|1[0-4]):?[0134][05]${END})?`
const CLOCK = raw`\d\d?(?::\d\d){1,3}(?:\.\d{1,9}|,\d{3}(?=[ \]]))?${END}${ZONE}`
/** In a file name, the time after a date has no colons. */
const THEN_TIME = raw`(?:[T_ :-]${CLOCK}|(?:[T_-]\d{1,9}){1,4}${END}| \d{6}${END})?`

const HEX = raw`[\da-f]`
const NO_UNIT = `(?!(?:db|cc|cd)${WORD_END})`
/** A byte that is neither a decimal number nor a last word such as `dB`. */
const SURE_BYTE = raw`(?:\d[a-f]|[a-f]\d|[a-f]{2}[ :-]${HEX}{2}|ff)${WORD_END}`
/** A row of bytes, if one of the first few is surely one: `10 20 30 40` are numbers. */
const BYTES = raw`(?=(?:\d\d[ :-]){0,15}${SURE_BYTE})${HEX}{2}(?:[ :-]${HEX}{2}${WORD_END}${END}){2,64}`

/** Exponents that we do not read. A bound on the part before one would be scaled with it. */
const POWER = anyOf([
  raw`[fq][+−-]\d+${END}|(?<=\.\d*)(?:[deq] \d\d|[dfq]\d+)${WORD_END}${END}`, // 1.5Q+03, 0.15E 03, 1.d3
  raw`\s?(?:[×x*·⋅]|\\times|\\cdot)\s?10(?:[-−]\d+${END}|(?=\^|\*\*|<sup>|[⁺⁻⁰¹²³⁴-⁹]))`, // 1.5×10^8
  raw`(?=\*\^)`,
])
const CURRENCY_SIGN = '[$€£¥₹₩₽]'
const CURRENCY_CODE = '(?:usd|eur|gbp|chf|jpy)(?![a-z])'
/** With thousands. By itself, `1,200.5` or `1.200,5` may as well be two numbers. */
const GROUPED = raw`\d{1,3}(?:(?:(?:,\d\d){0,4}(?:,\d{3}){1,9})(?:\.\d+)?|(?:\.\d{3}){1,9},\d+)${END}`
/** What no list of numbers looks like: `1'200`, `1 200` with a fixed space, `1,050`, `1.200,50 €`. */
const SURELY_GROUPED = anyOf([
  raw`\d{1,3}(?:['’\u00a0\u2009\u202f]\d{3}){1,9}(?:[.,]\d+)?${END}`,
  raw`(?<!\d,)(?=[1-9]\d{0,2}(?:,\d{3}){0,8},0\d\d)${GROUPED}(?!,\d)`,
  raw`${GROUPED}(?=\s?(?:${CURRENCY_SIGN}|${CURRENCY_CODE})(?!\s?\d))`,
])

/** These may follow a point, as in `app.1.2026-12-25.log`. */
const FROM_ANY_DIGIT = [
  raw`\d{4}-${MM}-${DD}(?!\d)${THEN_TIME}(?:\.\d+)?`,
  raw`(?!\d+e\d+f?${WORD_END})\d+[a-f]+\d${HEX}*${WORD_END}`, // 3f2a9c1, but not 1e5
]

/** These may not, since there the digits are a fraction. */
const FROM_FIRST_DIGIT = [
  raw`\d{1,4}(?:-\d\d?-|/\d\d?/)\d{1,4}${END}${THEN_TIME}`, // 12/25/26
  raw`${YEAR}${MM}${DD}(?:\d{4}|\d{6}|\d{9})?${END}${THEN_TIME}`, // 20261225
  raw`${YEAR}[/–-](?:${YEAR}|[QWH]?\d{1,3}(?:-\d)?)${END}`, // 2026-12, 2026-W52-5, 2025-2026
  raw`\d\d?(?:[/-]${YEAR}|/\d\d?)${END}`, // 12/2026, 12/25
  raw`(?:${DAY}\. \d\d?\. ${YEAR}|(?:${YEAR}|\d\d)\. \d\d?\. ${DAY}(?=\.))${END}`, // 25. 12. 2026
  raw`${DAY}(?:[–-]${DAY})?(?: of)?${JOIN}${MONTH}(?:(?:${JOIN}${YEAR}|[ /-]?'?\d\d(?!:))${END}${THEN_TIME})?`,
  raw`${DAY}(?:\.|er)?[ -]${FOREIGN_MONTH}[ -]${YEAR}${END}`, // 25 de diciembre de 2026
  `${YEAR}${JOIN}${MONTH}(?:${JOIN}${DAY}${END})?`,
  raw`\d{1,4}[年月日時时년월일]`,
  CLOCK,
  raw`\d\d?[ \u202f]?[ap]\.?m${WORD_END}`,
  raw`\d+(?:st|nd|rd|th)${WORD_END}`,
  raw`\d+\.\d+\.\d[\w.]*(?:[-+][\w.-]+)?`, // versions, IP addresses, 25.12.2026
  raw`\d+_\d[\w.]*`,
  raw`\d+(?:\.\d*)?(?!\d)${POWER}`,
  SURELY_GROUPED,
  raw`0x${HEX}+(?:(?:\.${HEX}*)?p[+-]?\d+)?`, // and C's %a
  raw`(?<!\.)(?=${HEX}{6})\d+${NO_UNIT}[a-f]${HEX}*${WORD_END}`, // 1234e56, 123456f
  raw`(?<!\.)\d+${NO_UNIT}[a-f]{2,}${WORD_END}`, // 12ab
  raw`\d+[a-z]+\d+[a-z]+\d\w*`, // 4k9x2, 1h30m20s
]

const FROM_WORD = [
  `${HEX}{8}(?:-${HEX}{4}){3}-${HEX}{12}`,
  `(?:${HEX}{1,4}:){7}${HEX}{1,4}${END}`, // IPv6
  `(?:${HEX}{1,4}:){1,7}(?::${HEX}{1,4}){1,7}${END}`,
  BYTES,
  raw`${CURRENCY_CODE}\s?[−-]?${GROUPED}`,
  `${MONTH}${JOIN}${YEAR}${END}`,
  raw`${MONTH}${JOIN}${DAY}(?:[–-]${DAY})?${END}(?: ${CLOCK}(?: [a-z]{3,4}(?= \d))?)?(?:${JOIN}${YEAR}${END})?`,
  `(?:q[1-4]|fy)${JOIN}${YEAR}${END}`,
  raw`(?:gmt|utc)[+-]\d\d?(?::?\d\d)?${END}`,
  raw`u\+${HEX}{4,6}`,
]

const FROM_SYMBOL = [
  `#${HEX}+${WORD_END}${END}`,
  raw`(?:\^|\*(?<=\d\*)\*|<sup>)[({]?[+−-]?\d+${END}`, // m^2, 10**3
  raw`[×·] ?10[-−⁻]\d+${END}`, // 1.5×10-3, where a superscript was lost
  raw`${CURRENCY_SIGN}\s?[−-]?${GROUPED}`, // $1,200.50 is one amount, and its 1 is no quantity
  raw`(?<!\d)%${HEX}{2}`,
  raw`(?:\x1b|\\u001b|\\x1b)\[[\d;]{0,40}m`, // a terminal's colours
  // The letter of an escaped line end or tab would make the number after it part of a word.
  raw`\\[nrt](?=-?\d+\.\d)`,
]

/** No label starts at a blank or a comma, or between two digits. That rules out most of a text of numbers at once. */
const NO_START = raw`(?![\s,]|(?<=\d)\d)`

/** Finds the next label. What follows a letter or `_` is no number in any case. */
export const LABEL = new RegExp(
  NO_START +
    anyOf([
      raw`(?<![\da-z]|\d\.)${anyOf(FROM_WORD)}`,
      raw`(?<!\d)(?=\d)(?:${anyOf(FROM_ANY_DIGIT)}|(?<!\d\.)${anyOf(FROM_FIRST_DIGIT)})`,
      ...FROM_SYMBOL,
    ]),
  'gi',
)
