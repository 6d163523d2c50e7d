// toMatchSnapshotApprox: the life cycle over an entry of the host's snapshot file.
import { badType, clip, quote } from '../base'
import { rootContext } from '../context'
import { openSnapshot, runningTest, type SnapshotEntry, type SnapshotHost } from '../hosts'
import type { ParsedOptions } from '../options'
import { paragraphs } from '../report'
import { matchPrinted } from '../text'
import { failureOf, type StoredFailure } from './failures'
import { decodeSnapshot } from './formats/snapshot/decode'
import { encodeSnapshot } from './formats/snapshot/encode'
import { printMarkup } from './formats/snapshot/markup'
import { compareWithStored, matchStored, type Slot, type StoredOutcome } from './life-cycle'

const NAME = 'toMatchSnapshotApprox'
const REMAKE = 'run with -u to replace it'

const holdsValue = (entry: string): boolean => entry.startsWith('approx/')

/** `markup` is received as the host prints it, unless it is stored as data. */
function slotOf(
  entry: SnapshotEntry,
  received: unknown,
  markup: string | undefined,
  options: ParsedOptions,
): Slot<string> {
  return {
    mode: entry.mode,
    stored: entry.stored,
    compare(text) {
      if (markup === undefined || holdsValue(text)) return compareWithStored(received, decodeSnapshot(text), options)
      return compareWithStored(markup, text.trim(), { settings: { ...options.settings, printed: true } })
    },
    encode: () => markup ?? encodeSnapshot(received, rootContext(options, { stored: true })),
    write: (text) => entry.write(text),
  }
}

function markupDiffers(host: SnapshotHost, what: string, stored: string, respelled: string): StoredFailure {
  const diff = (): unknown => host.utils?.diff?.(stored, respelled, { aAnnotation: 'Snapshot', expand: false })
  return (heading) =>
    paragraphs(heading, `${what} does not match.`, String(diff() ?? respelled), `If the change is intended, ${REMAKE}.`)
}

export function matchSnapshot(
  host: SnapshotHost,
  received: unknown,
  hint: string | undefined,
  options: ParsedOptions,
): StoredFailure | undefined {
  const entry = openSnapshot(host, hint, NAME)
  const { stored } = entry
  let markup: string | undefined
  let outcome: StoredOutcome | undefined
  try {
    // Options that name parts of a value, or read it, ask for it to be stored as data.
    const asData = options.patterns || options.nodeOptions || options.settings.adapters
    markup = asData ? undefined : printMarkup(received, host)
    if (markup !== undefined && options.settings.nan === 'reject')
      throw badType("`nan: 'reject'` has no meaning for markup, where NaN is text.")
    outcome = matchStored(slotOf(entry, received, markup, options))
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
