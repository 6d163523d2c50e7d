// WAV files: PCM of 8 to 32 bits and floats, in a RIFF, RIFX or RF64 container.
import { count, MAX_BINARY_BYTES, plural } from '../../base'
import { rootContext } from '../../context'
import type { Findings } from '../../findings'
import { mergeOptions, type ParsedOptions, parseOptions } from '../../options'
import { isList, itemAt, read } from '../../values'
import { Damaged } from '../faults'
import { compareWithStored } from '../life-cycle'
import { latin1 } from '../syntax/encoding'
import { checkDeclaredSize, dataViewOf, type FileFormat } from './format'

const [PCM, FLOAT, EXTENSIBLE] = [1, 3, 0xfffe]

interface Sound {
  readonly sampleRate: number
  readonly channels: (Float32Array | Float64Array)[]
  /** The distance between two PCM samples. Undefined for floats. */
  readonly step: number | undefined
}

/** Programs that write to a pipe cannot go back to fill in the size. They leave 0, or nearly the most that fits. */
const isPlaceholder = (size: number): boolean => size === 0 || size === 2 ** 31 || size % 2 ** 31 >= 2 ** 31 - 2 ** 20

function chunksOf(bytes: Uint8Array): {
  header: DataView
  data: DataView
  littleEndian: boolean
  isOpenEnded: boolean
} {
  const idAt = (at: number): string => latin1(bytes.subarray(at, at + 4))
  if (!['RIFF', 'RIFX', 'RF64'].includes(idAt(0)) || idAt(8) !== 'WAVE')
    throw new Damaged(bytes.length === 0 ? 'it is empty' : 'it does not start as a WAV file does')
  const view = dataViewOf(bytes)
  const littleEndian = idAt(0) !== 'RIFX'
  // A sound that really is empty may have its tags behind it.
  const onlyChunksFrom = (start: number): boolean => {
    let at = start
    while (at + 8 <= bytes.length && /^\w[\w ]{3}$/.test(idAt(at))) {
      const size = view.getUint32(at + 4, littleEndian)
      at += 8 + size + (at + 8 + size < bytes.length ? size % 2 : 0)
    }
    return at === bytes.length
  }
  const chunks = new Map<string, DataView>()
  let isOpenEnded = false
  for (let at = 20; !chunks.has('fmt ') || !chunks.has('data'); ) {
    if (at > bytes.length) throw new Damaged(`it is cut off before its ${chunks.has('fmt ') ? 'samples' : 'format'}`)
    const id = idAt(at - 8)
    let size = view.getUint32(at - 4, littleEndian)
    if (id === 'data' && isPlaceholder(size)) {
      const sizes = chunks.get('ds64')
      const longSize = sizes && sizes.byteLength >= 16 ? Math.max(Number(sizes.getBigInt64(8, true)), 0) : 0
      isOpenEnded = longSize === 0 && !onlyChunksFrom(at)
      size = isOpenEnded ? bytes.length - at : longSize
    }
    checkDeclaredSize(size)
    if (at + size > bytes.length)
      throw new Damaged(`it is cut off: a chunk claims ${plural(size, 'byte')}, but holds ${count(bytes.length - at)}`)
    if (['fmt ', 'data', 'ds64'].includes(id)) chunks.set(id, dataViewOf(bytes.subarray(at, at + size)))
    at += size + (size % 2) + 8
  }
  return { header: chunks.get('fmt ') as DataView, data: chunks.get('data') as DataView, littleEndian, isOpenEnded }
}

/** Gives the sample at a byte offset, scaled to ±1. PCM that is narrower than its bytes fills their upper bits. */
function sampler(data: DataView, code: number, width: number, little: boolean): ((at: number) => number) | undefined {
  if (code === FLOAT && width === 4) return (at) => data.getFloat32(at, little)
  if (code === FLOAT && width === 8) return (at) => data.getFloat64(at, little)
  if (code !== PCM) return undefined
  if (width === 1) return (at) => (data.getUint8(at) - 128) / 2 ** 7
  if (width === 2) return (at) => data.getInt16(at, little) / 2 ** 15
  if (width === 4) return (at) => data.getInt32(at, little) / 2 ** 31
  const [upper, lowest] = little ? [1, 0] : [0, 2]
  return width === 3
    ? (at) => (data.getInt16(at + upper, little) * 256 + data.getUint8(at + lowest)) / 2 ** 23
    : undefined
}

function decodeWav(bytes: Uint8Array): Sound {
  const { header, data, littleEndian, isOpenEnded } = chunksOf(bytes)
  const field = (at: number): number => (at + 2 <= header.byteLength ? header.getUint16(at, littleEndian) : 0)
  const extensible = field(0) === EXTENSIBLE
  // The code is the first 32 bits of a GUID. SoX swaps only 16 of them in a big-endian file.
  const code = extensible ? field(24) || field(26) : field(0)
  const [channelCount, frameSize, width] = [field(2), field(12), field(12) / field(2)]
  const bits = (extensible && field(18)) || field(14)
  if (code !== PCM && code !== FLOAT)
    throw new Damaged(`its samples are in encoding ${code}, and only PCM and floats are read`, 'Save it uncompressed.')
  if (!Number.isInteger(width) || bits < 1 || bits > 8 * width || width !== Math.ceil(field(14) / 8))
    throw new Damaged('its channels, bits and frame size do not agree')
  const sampleAt = sampler(data, code, width, littleEndian)
  if (!sampleAt) throw new Damaged(`its samples have ${bits} bits`, 'Save it as PCM of 8 to 32 bits, or as floats.')
  // A chunk is padded to an even size.
  const padding = isOpenEnded && data.byteLength % 2 === 0 ? 1 : 0
  if (data.byteLength % frameSize > padding) throw new Damaged('it is cut off inside a frame of samples')
  // Each sample is kept exactly.
  const storage = bits > (code === PCM ? 24 : 32) ? Float64Array : Float32Array
  const channels = Array.from({ length: channelCount }, (_, channel) => {
    const samples = new storage(Math.floor(data.byteLength / frameSize))
    for (let i = 0; i < samples.length; i++) samples[i] = sampleAt(i * frameSize + channel * width)
    return samples
  })
  return { sampleRate: header.getUint32(4, littleEndian), channels, step: code === PCM ? 2 ** (1 - bits) : undefined }
}

/** Where every miss is of two steps, once rounded. */
function twoStepsHint(
  { failed, missed, incurable, largestAbsolute: miss }: Findings,
  step: number | undefined,
): string {
  if (!step || failed > missed || incurable || miss?.allowed !== step || miss.difference > 2.5 * step) return ''
  const bound = `${miss.difference > 2 * step ? 3 : 2} * 2 ** ${Math.round(Math.log2(step))}`
  return (
    'Hint: no sample is off by more than about two steps. Writers differ in scale (32767 or 32768 for 16 bits), and some\n' +
    `      add dither. To allow for that, give { abs: ${bound} }.`
  )
}

export const WAV: FileFormat = {
  limit: MAX_BINARY_BYTES,

  read(bytes) {
    const { sampleRate, channels } = decodeWav(bytes)
    return { sampleRate, channels }
  },

  compare(received, bytes, given) {
    const { sampleRate, channels, step } = decodeWav(bytes)
    // In the place of configured bounds, the step applies only where the call gives none.
    const options: ParsedOptions = step ? mergeOptions(given, { settings: { configured: { abs: step } } }) : given
    const { adapters } = rootContext(given, {}).settings
    const reading = read(received, adapters)
    if (!isList(reading)) {
      const exactRate = parseOptions({ paths: { sampleRate: 'exact' } }, 'a WAV file')
      const whole = compareWithStored(received, { sampleRate, channels }, mergeOptions(exactRate, options))
      return { ...whole, remark: () => twoStepsHint(whole.findings, step) }
    }
    const nested = reading.value.length > 0 && isList(read(itemAt(reading.value, 0), adapters))
    const comparison = compareWithStored(received, nested || channels.length > 1 ? channels : channels[0], options)
    const size = `The file has ${plural(channels.length, 'channel')} of ${plural(channels[0].length, 'sample')}.`
    return { ...comparison, remark: () => `${size}\n${twoStepsHint(comparison.findings, step)}`.trim() }
  },
}
