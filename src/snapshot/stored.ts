// The steps that snapshots and reference files share: compare with what is stored, and prepare what is to be.
import { type Comparison, compareDeeply } from '../compare/comparison'
import type { Context } from '../compare/options/context'
import type { Layer } from '../compare/options/layer'
import { rootContext } from '../compare/options/root'
import { Damaged, Unstorable } from './faults'

export interface Codec {
  encode(value: unknown, context: Context): string
  decode(text: string): unknown
}

export function compareWithStored(received: unknown, decode: () => unknown, layer: Layer): Comparison | Damaged {
  let expected: unknown
  try {
    expected = decode()
  } catch (error) {
    if (error instanceof Damaged) return error
    throw error
  }
  return compareDeeply(received, expected, layer, { stored: true })
}

export function matched(outcome: Comparison | Damaged | undefined): boolean {
  return outcome !== undefined && !(outcome instanceof Damaged) && outcome.findings.failed === 0
}

/** The text to store. It is read back and compared first, so that nothing is written which the next run would fail. */
export function prepare(received: unknown, codec: Codec, layer: Layer): string | Unstorable | Comparison {
  try {
    const text = codec.encode(received, rootContext(layer, { stored: true }))
    const check = compareDeeply(received, codec.decode(text), layer, { stored: true })
    return matched(check) ? text : check
  } catch (error) {
    if (error instanceof Unstorable) return error
    throw error
  }
}
