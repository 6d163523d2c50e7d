// Text from the bytes of a file.
import { nodeModule } from '../../base'
import { Damaged } from '../faults'

/** One character for each byte. */
export function latin1(bytes: Uint8Array): string {
  return Array.from(bytes, (byte) => String.fromCharCode(byte)).join('')
}

/** Our files start with an ASCII character, so a zero byte beside it gives UTF-16 away even without a byte order mark. */
export function encodingOf([first, second]: Uint8Array): string {
  if ((first === 0xff && second === 0xfe) || second === 0) return 'utf-16le'
  return (first === 0xfe && second === 0xff) || first === 0 ? 'utf-16be' : 'utf-8'
}

export function decodeText(bytes: Uint8Array, encoding = encodingOf(bytes)): string {
  const decoder = new (nodeModule('util').TextDecoder)(encoding, { fatal: true })
  try {
    // The decoder drops one mark, and some tools add a second.
    return decoder.decode(bytes).replace(/^\ufeff+/, '')
  } catch {
    throw new Damaged(`it is not valid ${encoding.toUpperCase()}. Save it as UTF-8`)
  }
}

export function encodeText(text: string): Uint8Array {
  return new (nodeModule('util').TextEncoder)().encode(text)
}

export function withUnixLineEnds(text: string): string {
  return text.includes('\r') ? text.replace(/\r\n?/g, '\n') : text
}

/** Counts LF, CRLF and CR. */
export function lineEndsIn(text: string, from: number, to: number): number {
  let ends = 0
  for (let at = from; at < to; at++) {
    const code = text.charCodeAt(at)
    if (code === 10 || (code === 13 && text.charCodeAt(at + 1) !== 10)) ends++
  }
  return ends
}
