// Text files, such as SVG: equal outside their computed numbers.

import { MAX_STORED_CHARACTERS, pastLimit } from '../../base'
import { Unstorable } from '../faults'
import { compareWithStored } from '../life-cycle'
import { decodeText, withUnixLineEnds } from '../syntax/encoding'
import { type FileFormat, MAX_TEXT_BYTES } from './format'

/** Without what editors and Git change on their own: the kind of line end, the last one, and a byte order mark. */
function essence(text: string): string {
  const lines = withUnixLineEnds(text).replace(/^\ufeff+/, '')
  return lines.endsWith('\n') ? lines.slice(0, -1) : lines
}

export const TEXT: FileFormat = {
  limit: MAX_TEXT_BYTES,
  read: (bytes) => withUnixLineEnds(decodeText(bytes)),

  compare(received, bytes, options) {
    const settings = { ...options.settings, printed: true }
    return compareWithStored(essence(received as string), essence(decodeText(bytes)), { ...options, settings })
  },

  encode(value) {
    const text = value as string
    if (text.length > MAX_STORED_CHARACTERS) throw pastLimit('the stored text', MAX_STORED_CHARACTERS, 'characters')
    // It would be taken for UTF-16.
    if (text.slice(0, 2).includes('\0')) throw new Unstorable('a NUL character at the start of a text')
    return text
  },
}
