import { createRequire } from 'node:module'
import { readReference } from 'expect-approx'
import { describe, expect, test } from 'vitest'
import { against, bytesOf, saved, unwrapped } from './support.js'

const grid = [0, 3].map((start) => [0, 1, 2].map((i) => (start + i) / 7))

function edited(name, change) {
  const bytes = bytesOf(name)
  change(bytes)
  return bytes
}

function refuses(name, contents, cause) {
  const { outcome, message, after } = against(contents, {}, { name, mode: 'all' })
  expect([outcome, after]).toEqual([cause.includes('limit') ? 'throws' : 'fails', contents.toString('latin1')])
  expect(unwrapped(message)).toContain(cause)
  expect(() => readReference(saved(name, contents))).toThrow(cause)
}

describe('.npz', () => {
  const arrays = {
    grid,
    single: grid,
    ids: [2n ** 53n + 1n],
    mask: [true, false],
    größe: [{ re: 1, im: -2 }],
    ['__proto__']: 2.5,
  }

  test.each(['stored', 'deflated', 'zip64'])('%s', (kind) => {
    const path = `files/${kind}.npz`
    expect(arrays).toMatchFileApprox(path)
    expect(readReference(path)).toMatchFileApprox(path, { abs: 0, strictTypes: true })
    expect(() => expect({ ...arrays, ids: [2n ** 53n] }).toMatchFileApprox(path)).toThrow('ids[0]')
  })

  test('a member that we cannot read fails alone', () => {
    expect({ grid }).toMatchFileApprox('files/labels.npz', { paths: { labels: 'ignore' } })
    expect(() => expect({ grid, labels: ['a'] }).toMatchFileApprox('files/labels.npz')).toThrow('"<U1"')
    const members = readReference('files/labels.npz')
    expect(members.grid).toDeepEqualApprox(grid)
    expect(() => members.labels).toThrow('"labels" cannot be read')
  })

  const directory = (bytes) => bytes.indexOf('PK\x01\x02')
  test.each([
    ['cut off', bytesOf('stored.npz').subarray(0, -30)],
    ['checksum', edited('stored.npz', (bytes) => bytes.writeUInt8(1, 200))],
    ['"grid" is damaged', edited('deflated.npz', (bytes) => bytes.fill(0xff, 70, 80))],
    ['directory is corrupt', edited('stored.npz', (bytes) => bytes.write('X', directory(bytes) + 46))],
    ['limit of 2,000,000,000', edited('deflated.npz', (bytes) => bytes.writeUInt32LE(4e9, directory(bytes) + 24))],
    ['not a zip archive', Buffer.from('1,2,3')],
  ])('says: %s', (cause, contents) => refuses('ref.NPZ', contents, cause))
})

describe('.safetensors', () => {
  test('each tensor has the tolerance of its dtype', () => {
    const tensors = {
      f64: grid,
      f32: grid,
      f16: grid,
      bf16: grid,
      ids: [2n ** 53n + 1n],
      mask: [true, false],
      none: [],
    }
    expect(tensors).toMatchFileApprox('files/model.safetensors', { paths: { f8: 'ignore' } })
    const { bf16, f32 } = readReference('files/model.safetensors')
    expect(bf16.data).not.toDeepEqualApprox(f32.data)
    expect(() => expect({ ...tensors, f8: [0] }).toMatchFileApprox('files/model.safetensors')).toThrow('F8_E4M3')
  })

  function holding(header, size) {
    const length = Buffer.from(BigUint64Array.of(BigInt(header.length)).buffer)
    return Buffer.concat([length, Buffer.from(header), Buffer.alloc(size)])
  }
  const entry = (shape, offsets) => `"a":{"dtype":"F32","shape":[${shape}],"data_offsets":[${offsets}]}`
  test.each([
    ['It is cut off', bytesOf('model.safetensors').subarray(0, -1)],
    ['cut off inside its header', bytesOf('model.safetensors').subarray(0, 50)],
    ['its shape needs 8 bytes', holding(`{${entry(2, [0, 4])}}`, 4)],
    // NumPy's `i8` has eight bytes, which must not be read as eight numbers.
    ['its shape needs 1 bytes', holding(`{${entry(1, [0, 8]).replace('F32', 'i8')}}`, 8)],
    ['does not start where', holding(`{${entry(1, [4, 8])}}`, 8)],
    ['stands twice', holding(`{${entry(1, [0, 4])},${entry(1, [0, 4])}}`, 4)],
    ['no valid dtype', holding('{"a":null}', 0)],
    ['limit of 2,000,000,000', holding(`{${entry(1e12, [0, 4e12])}}`, 4)],
  ])('says: %s', (cause, contents) => refuses('ref.safetensors', contents, cause))
})

describe('a tensor from readReference', () => {
  test('is { dtype, shape, data }', () => {
    const { single, mask } = readReference(new URL('files/stored.npz', import.meta.url))
    expect(single).toEqual({ dtype: 'float32', shape: [2, 3], data: Float32Array.from(grid.flat()) })
    expect(mask).toEqual({ dtype: 'bool', shape: [2], data: Uint8Array.of(1, 0) })
  })

  test('is that tensor to the matchers, also from the other copy of the package', () => {
    const { single } = createRequire(import.meta.url)('expect-approx').readReference('files/stored.npz')
    expect(grid).toDeepEqualApprox(single)
    expect(single).toBeWithin(grid, { abs: 1e-7 })
    expect(grid.flat()).not.toDeepEqualApprox(single)
  })
})

describe('.wav', () => {
  const channels = [Math.sin, Math.cos].map((wave) => Array.from({ length: 8 }, (_, i) => wave(i) * 0.9))
  const moved = (by) => channels.map((samples) => samples.map((x) => x + by))

  test.each([8, 16, 24, 32])('PCM of %i bits matches within one step', (bits) => {
    const [path, step] = [`files/pcm${bits}.wav`, 2 ** (1 - bits)]
    expect({ sampleRate: 8000, channels }).toMatchFileApprox(path)
    expect(moved(0.49 * step)).toMatchFileApprox(path)
    expect(() => expect(moved(1.51 * step)).toMatchFileApprox(path)).toThrow('16 of 16')
    expect(moved(1.51 * step)).toMatchFileApprox(path, { abs: 3 * step })
  })

  test('an AudioBuffer matches', () => {
    class AudioBuffer {
      sampleRate = 8000
      numberOfChannels = 2
      getChannelData(channel) {
        return Float32Array.from(channels[channel])
      }
      get [Symbol.toStringTag]() {
        return 'AudioBuffer'
      }
    }
    expect(new AudioBuffer()).toMatchFileApprox('files/pcm16.wav')
    expect(() => expect(new AudioBuffer()).toMatchFileApprox('files/mono.wav')).toThrow('channels')
  })

  test('floats are kept as they are', () => {
    expect(channels).toMatchFileApprox('files/float64.wav', { ulps: 1 })
    expect(readReference('files/float32.wav')).toEqual({
      sampleRate: 8000,
      channels: channels.map((samples) => Float32Array.from(samples)),
    })
  })

  test('one list matches only a mono file, and no bound reaches the sample rate', () => {
    expect(channels[0]).toMatchFileApprox('files/mono.wav')
    expect([channels[0]]).toMatchFileApprox('files/mono.wav')
    expect(() => expect(channels[0]).toMatchFileApprox('files/pcm16.wav')).toThrow('2 channels of 8 samples')
    expect(() => expect({ sampleRate: 8001, channels }).toMatchFileApprox('files/pcm16.wav', { rel: 0.1 })).toThrow(
      'sampleRate',
    )
  })

  test('an extensible header, a chunk of odd size, and sizes that a pipe left open', () => {
    const plain = bytesOf('pcm24.wav')
    const extension = Buffer.from('16001800030000000100000000001000800000aa00389b71', 'hex')
    const odd = Buffer.from('LIST\x01\0\0\0x\0')
    const bytes = Buffer.concat([plain.subarray(0, 36), extension, odd, plain.subarray(36)])
    bytes.writeUInt32LE(40, 16)
    bytes.writeUInt16LE(0xfffe, 20)
    for (const at of [4, bytes.indexOf('data') + 4]) bytes.writeUInt32LE(0xffffffff, at)
    expect(readReference(saved('a.wav', bytes))).toEqual(readReference('files/pcm24.wav'))
  })

  test.each([0, 0x7ffff000, 0x7fffefff, 0x7fffffff, 0x80000000, 0xffffffff])(
    'a size of %i means all that follows',
    (size) => {
      const bytes = edited('pcm16.wav', (some) => some.writeUInt32LE(size, 40))
      expect(readReference(saved('a.wav', bytes))).toEqual(readReference('files/pcm16.wav'))
    },
  )

  test('tags behind an empty sound are no samples', () => {
    const head = edited('mono.wav', (bytes) => bytes.writeUInt32LE(0, 40)).subarray(0, 44)
    expect([]).toMatchFileApprox(saved('a.wav', Buffer.concat([head, Buffer.from('LIST\x04\0\0\0INFO')])))
  })

  // sox -D -t raw -r 8000 -b 16 -e signed -c 1 - -b 24 -B -t wav -
  test("SoX's big-endian extensible file, from a pipe and with a byte of padding", () => {
    expect([0.5, -0.25, 0.125]).toMatchFileApprox('files/sox-pipe.wav', { abs: 0 })
  })

  test('misses of two steps get a hint, whose bound passes', () => {
    const file = readReference('files/pcm16.wav').channels
    const off = (steps) => file.map((samples) => Array.from(samples, (x) => x + steps * 2 ** -15))
    expect(() => expect(off(2)).toMatchFileApprox('files/pcm16.wav')).toThrow(/32767.*dither.*abs: 2 \* 2 \*\* -15/s)
    expect(off(2)).toMatchFileApprox('files/pcm16.wav', { abs: 2 * 2 ** -15 })
    expect(() => expect(off(3)).toMatchFileApprox('files/pcm16.wav')).toThrow(/^(?!.*dither)/s)
  })

  test.each([
    ['it is cut off: a chunk claims 32 bytes', bytesOf('pcm16.wav').subarray(0, -4)],
    ['cut off before its samples', bytesOf('pcm16.wav').subarray(0, 38)],
    ['encoding 7', edited('pcm8.wav', (bytes) => bytes.writeUInt16LE(7, 20))],
    ['do not agree', edited('pcm16.wav', (bytes) => bytes.writeUInt16LE(0, 22))],
    ['limit of 2,000,000,000', edited('pcm16.wav', (bytes) => bytes.writeUInt32LE(4e9, 40))],
    ['does not start as a WAV file', Buffer.from('ID3')],
  ])('says: %s', (cause, contents) => refuses('ref.wav', contents, cause))
})
