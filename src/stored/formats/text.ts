// Text files, such as SVG: equal outside their computed numbers.

import { MAX_STORED_CHARACTERS, pastLimit } from '../../base'
import { refusal } from '../../compare'
import type { Obstacle } from '../../values'
import { Unstorable } from '../faults'
import { compareWithStored } from '../life-cycle'
import { decodeText, encodeText, withUnixLineEnds } from '../syntax/encoding'
import { type FileFormat, MAX_TEXT_BYTES } from './format'
import { pictureKind } from './png/chunks'
import { WHAT_PNG_TAKES } from './png/received'

/** Without what editors and Git change on their own: the kind of line end, the last one, and a byte order mark. */
function essence(text: string): string {
  const lines = withUnixLineEnds(text).replace(/^\ufeff+/, '')
  return lines.endsWith('\n') ? lines.slice(0, -1) : lines
}

/** Text is no match for a picture, and must not replace it. */
function oppositePicture(text: string, bytes: Uint8Array | undefined): Obstacle | undefined {
  const kind = bytes && pictureKind(bytes)
  if (!kind) return undefined
  const [what, cure] = text.startsWith('data:')
    ? ['a data URL, which is text', " From the URL of a PNG, Buffer.from(url.split(',')[1], 'base64') makes the bytes."]
    : ['text or markup', '']
  return { is: 'unavailable', cure: `received is ${what}, but the file is a ${kind} picture. ${WHAT_PNG_TAKES}${cure}` }
}

export const TEXT: FileFormat = {
  limit: MAX_TEXT_BYTES,
  read: (bytes) => withUnixLineEnds(decodeText(bytes)),

  compare(received, bytes, options) {
    const obstacle = oppositePicture(received as string, bytes)
    if (obstacle) return refusal(received, obstacle)
    const settings = { ...options.settings, printed: true }
    return compareWithStored(essence(received as string), essence(decodeText(bytes)), { ...options, settings })
  },

  encode(value, _, replaced) {
    const text = value as string
    const obstacle = oppositePicture(text, replaced)
    if (obstacle) throw new Unstorable(obstacle)
    if (text.length > MAX_STORED_CHARACTERS) throw pastLimit('the stored text', MAX_STORED_CHARACTERS, 'characters')
    // It would be taken for UTF-16.
    if (text.slice(0, 2).includes('\0')) throw new Unstorable('a NUL character at the start of a text')
    return encodeText(text)
  },
}
