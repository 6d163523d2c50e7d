// toMatchSnapshotApprox: the life cycle over an entry of the host's snapshot file.
import { badType, clip, quote } from '../base'
import { openSnapshot, printSnapshot, runningTest, type SnapshotHost } from '../hosts'
import { type ParsedOptions, rootContext } from '../options'
import { paragraphs } from '../report'
import { matchPrinted } from '../text'
import { type Failure, failureOf } from './failures'
import { decodeSnapshot } from './formats/snapshot/decode'
import { encodeSnapshot } from './formats/snapshot/encode'
import { markupOf, printedAsObject } from './formats/snapshot/markup'
import { compareWithStored, matchStored, type Outcome, type Store, type StoredFormat } from './life-cycle'

const NAME = 'toMatchSnapshotApprox'
const REMAKE = 'run with -u to replace it'

const holdsValue = (entry: string): boolean => entry.startsWith('approx/')

const VALUES: StoredFormat<string> = {
  compare: (received, text, options) => compareWithStored(received, decodeSnapshot(text), options),
  writer: {
    encode: (value, options) => encodeSnapshot(value, rootContext(options, { stored: true })),
  },
}

function markupFormat(markup: string): StoredFormat<string> {
  return {
    compare(received, text, options) {
      if (holdsValue(text)) return VALUES.compare(received, text, options)
      return compareWithStored(markup, text.trim(), { settings: { ...options.settings, printed: true } })
    },
    writer: { encode: () => markup },
  }
}

/** A DOM node, React element or test-renderer tree, as the host prints it. Undefined for any other value. */
export function printMarkup(value: unknown, host: SnapshotHost): string | undefined {
  const markup = markupOf(value)
  if (!markup) return undefined
  const text = printSnapshot(host, markup, 'Printing markup').trim()
  return printedAsObject(markup, text) ? undefined : text
}

function markupDiffers(host: SnapshotHost, what: string, stored: string, respelled: string): Failure {
  const diff = (): unknown => host.utils?.diff?.(stored, respelled, { aAnnotation: 'Snapshot', expand: false })
  return (heading) =>
    paragraphs(heading, `${what} does not match.`, String(diff() ?? respelled), `If the change is intended, ${REMAKE}.`)
}

export function matchSnapshot(
  host: SnapshotHost,
  received: unknown,
  hint: string | undefined,
  options: ParsedOptions,
): Failure | undefined {
  const entry = openSnapshot(host, hint, NAME)
  const { stored, mode } = entry
  const store: Store<string> = { mode, read: () => stored, write: (text) => entry.write(text) }

  let markup: string | undefined
  let outcome: Outcome | undefined
  try {
    // Options that name parts of a value, or read it, ask for it to be stored as data.
    const asData = options.patterns || options.nodeOptions || options.settings.adapters
    markup = asData ? undefined : printMarkup(received, host)
    if (markup !== undefined && options.settings.nan === 'reject')
      throw badType("`nan: 'reject'` has no meaning for markup, where NaN is text.")
    outcome = matchStored(received, store, markup === undefined ? VALUES : markupFormat(markup), options)
  } finally {
    // The entry takes its number whatever happens, so that the next call does not get its key.
    if (outcome?.is === 'matched') entry.keep()
    else if ((outcome?.is === 'absent' || outcome?.is === 'differs') && !runningTest(host)?.mustFail) entry.fail()
    else if (outcome?.is !== 'written') entry.skip()
  }

  const what = `Snapshot ${quote(clip(entry.key, 300))}`
  if (outcome.is !== 'differs' || markup === undefined || stored === undefined || holdsValue(stored))
    return failureOf(outcome, { what, remake: REMAKE })
  return markupDiffers(host, what, stored.trim(), matchPrinted(markup, stored.trim(), options.settings).respelled)
}
