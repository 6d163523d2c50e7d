import { deepStrictEqual } from 'node:assert'
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { crc32, deflateSync } from 'node:zlib'
import { createCanvas, loadImage } from '@napi-rs/canvas'
import { readReference } from 'expect-approx'
import fc from 'fast-check'
import { PNG } from 'pngjs'
import { describe, expect, test, vi } from 'vitest'
import { canvasOf, drawing, image, mapped, pixelOf, withPixel } from '../support/drawings.js'
import { inRun, tempFolder } from '../support/stored.js'
import { against, saved } from './support.js'

const uint32 = (n) => [24, 16, 8, 0].map((shift) => (n >>> shift) & 255)
function chunk(type, data = []) {
  const body = Buffer.concat([Buffer.from(type, 'latin1'), Buffer.from(data)])
  return Buffer.from([...uint32(data.length), ...body, ...uint32(crc32(body))])
}
const [GREY, RGB, PALETTE, GREY_ALPHA, RGBA] = [0, 2, 3, 4, 6]
const header = (width, height, depth, type, interlaced = 0) =>
  chunk('IHDR', [...uint32(width), ...uint32(height), depth, type, 0, 0, interlaced])
/** Each row gets the filter "none". */
const rows = (...lines) => chunk('IDAT', deflateSync(Buffer.from(lines.flatMap((line) => [0, ...line]))))
const png = (...chunks) => Buffer.concat([Buffer.from('\x89PNG\r\n\x1a\n', 'latin1'), ...chunks, chunk('IEND')])

const check = (contents, value, options, mode = 'none') => against(contents, value, { name: 'a.png', options, mode })
const DRAWING = drawing()
const FILE = canvasOf().toBuffer('image/png')

describe('a file is read as RGBA', () => {
  const grey = (level, alpha = 255) => [level, level, level, alpha]
  const colours = chunk('PLTE', [9, 8, 7, 1, 2, 3])
  test.each([
    ['grey of 1 bit', [header(2, 1, 1, GREY), rows([0b01000000])], [...grey(0), ...grey(255)]],
    ['grey of 4 bits', [header(2, 1, 4, GREY), rows([0x1e])], [...grey(17), ...grey(238)]],
    ['grey and alpha', [header(2, 1, 8, GREY_ALPHA), rows([1, 2, 3, 4])], [...grey(1, 2), ...grey(3, 4)]],
    [
      'a palette',
      [header(2, 1, 2, PALETTE), colours, chunk('tRNS', [5]), rows([0b01000000])],
      [1, 2, 3, 255, 9, 8, 7, 5],
    ],
    ['a transparent colour', [header(2, 1, 8, GREY), chunk('tRNS', [0, 7]), rows([7, 8])], [...grey(7, 0), ...grey(8)]],
    [
      'a transparent grey of 4 bits',
      [header(2, 1, 4, GREY), chunk('tRNS', [0, 1]), rows([0x1e])],
      [...grey(17, 0), ...grey(238)],
    ],
    [
      'a transparent RGB',
      [header(2, 1, 8, RGB), chunk('tRNS', [0, 9, 0, 8, 0, 7]), rows([9, 8, 7, 9, 8, 6])],
      [9, 8, 7, 0, 9, 8, 6, 255],
    ],
    ['interlaced', [header(3, 1, 8, GREY, 1), rows([1], [3], [2])], [1, 2, 3].flatMap((level) => grey(level))],
    ['with a gamma', [header(1, 1, 8, RGB), chunk('gAMA', uint32(250_000)), rows([10, 20, 30])], [10, 20, 30, 255]],
    ['of 16 bits', [header(1, 1, 16, GREY), rows([1, 2])], grey(258, 65_535), Uint16Array],
  ])('%s', (_, chunks, samples, Type = Uint8ClampedArray) => {
    const pixels = { width: samples.length / 4, height: 1, data: Type.from(samples) }
    expect(readReference(saved('a.png', png(...chunks)))).toEqual(pixels)
    expect(check(png(...chunks), pixels).outcome).toBe('passes')
    pixels.data[samples.length - 2] ^= 1
    expect(check(png(...chunks), pixels).message).toContain(`x ${pixels.width - 1}, y 0, blue`)
  })

  test('with bytes after its end, as viewers take it', () => {
    expect(check(Buffer.concat([FILE, Buffer.from('\r\n')]), DRAWING).outcome).toBe('passes')
  })
})

describe('received', () => {
  const { width, height, data } = DRAWING
  class Scene {}
  test.each([
    ['ImageData', DRAWING],
    ["pngjs's class", Object.assign(new PNG({ width, height }), { data: Buffer.from(data) })],
    ['what pngjs reads', PNG.sync.read(FILE)],
    ['RGBA that names the palette it came from', { width, height, data, depth: 4, palette: [[0, 0, 0]] }],
    ['an object with a bitmap, as Jimp has', { bitmap: { width, height, data: Buffer.from(data) } }],
    ['a plain array', { width, height, data: [...data] }],
    ['RGB', mapped(DRAWING, (pixel) => pixel.slice(0, 3))],
    ['a Buffer', FILE],
    ['a view into a larger buffer', Uint8Array.of(0, ...FILE).subarray(1)],
    ['an ArrayBuffer', Uint8Array.from(FILE).buffer],
    ['what an adapter reads', new Scene(), { adapters: [{ test: (v) => v instanceof Scene, read: () => DRAWING }] }],
  ])('may be %s', (_, value, options) => {
    expect(check(FILE, value, options).outcome).toBe('passes')
    expect(check(canvasOf({ down: 1 }).toBuffer('image/png'), value, options).message).toContain('1 pixel up')
    const written = Buffer.from(check(undefined, value, options, 'new').after, 'latin1')
    deepStrictEqual(readReference(saved('b.png', written)).data, data)
  })

  test.each([
    ['floats', mapped(DRAWING, (pixel) => pixel, Float32Array), 'the samples are float32'],
    ['a fraction in an array', image(1, 1, () => [0, 0.5, 0], Array), 'data[1] is 0.5'],
    [
      '256 in an array',
      image(1, 1, () => [256], Array),
      'data[0] is 256, but a plain array must hold whole numbers from 0',
    ],
    ['palette indices', { ...image(2, 2, () => [0]), palette: [[255, 0, 0]] }, 'indices into a `palette`'],
    ['packed indices', { width: 8, height: 1, data: Uint8Array.of(0), palette: [[255, 0, 0]] }, '`palette`'],
    ['packed greys', { ...image(1, 2, () => [128]), depth: 1 }, '`depth` below 8'],
    ['a colour key', { ...image(1, 1, () => [1, 2, 3]), transparency: Uint16Array.of(1, 2, 3) }, '`transparency`'],
    ['too few numbers', { width: 2, height: 2, data: new Uint8Array(15) }, 'received is no image'],
    ['what jpeg-js encodes', { width, height, data: canvasOf().toBuffer('image/jpeg') }, 'a JPEG file, and not pixels'],
    ['a canvas', canvasOf(), 'getImageData()'],
    ['a Promise', Promise.resolve(DRAWING), 'await'],
    ['bare samples', data, 'the received bytes cannot be read as a PNG'],
    ['a JPEG', canvasOf().toBuffer('image/jpeg'), 'it is a JPEG file'],
  ])('fails as %s, and -u keeps the file', (_, value, cause) => {
    for (const mode of ['none', 'all'])
      expect(check(FILE, value, { abs: 255 }, mode)).toEqual({
        outcome: 'fails',
        message: expect.stringContaining(cause),
        after: FILE.toString('latin1'),
      })
  })

  test('a string is text', () => {
    expect(check(undefined, 'x = 1.5', undefined, 'new').after).toBe('x = 1.5')
    expect(check('x = 0.30000000000000004', 'x = 0.3000000000000001').outcome).toBe('passes')
  })

  test.each([
    [canvasOf().toDataURL(), FILE, 'a.png', /received is a data URL.*a PNG picture.*Buffer\.from/s],
    ['<svg/>', FILE, 'a.png', /received is text or markup.*getImageData/s],
    ['text', canvasOf().toBuffer('image/jpeg'), 'a.jpg', /a JPEG picture/],
  ])('a string is blamed opposite a picture, which -u keeps (%#)', (text, contents, name, cause) => {
    for (const mode of ['none', 'all']) {
      const { outcome, message, after } = against(contents, text, { name, mode })
      expect([outcome, after]).toEqual(['fails', contents.toString('latin1')])
      expect(message).toMatch(cause)
      expect(message).not.toMatch(/UTF-8|with -u/)
    }
  })

  test('any image comes back as it was, and any change that can be seen fails', () => {
    const side = fc.integer({ min: 1, max: 5 })
    const forms = fc.tuple(side, side, fc.integer({ min: 1, max: 4 }), fc.constantFrom(Uint8Array, Uint16Array))
    const file = join(tempFolder(), 'a.png')
    fc.assert(
      fc.property(forms, fc.infiniteStream(fc.nat(65_535)), fc.nat(), ([w, h, channels, Type], stream, seed) => {
        const data = Type.from([0, ...stream.take(w * h * channels)]).subarray(1)
        const value = { width: w, height: h, data }
        const outcome = (mode) => inRun(mode, (x) => x(value).toMatchFileApprox(file)).outcome
        expect(outcome('all')).toBe('passes')
        const at = seed % data.length
        const [pixel, alphaAt] = [Math.floor(at / channels), at - (at % channels) + channels - 1]
        const isHidden = channels % 2 === 0 && at !== alphaAt && data[alphaAt] === 0
        if (at % channels === 0 && !isHidden) expect(readReference(file).data[4 * pixel]).toBe(data[at])
        data[at] ^= 1
        expect(outcome('none')).toBe(isHidden ? 'passes' : 'fails')
      }),
      { numRuns: 20 },
    )
  })

  test('another decoder reads what is written', async () => {
    const context = createCanvas(width, height).getContext('2d')
    context.drawImage(await loadImage(Buffer.from(check(undefined, DRAWING, undefined, 'new').after, 'latin1')), 0, 0)
    deepStrictEqual(context.getImageData(0, 0, width, height).data, data)
  })
})

describe('the verdict', () => {
  const dot = (...pixel) => image(1, 1, () => pixel)
  const fileOf = (...pixel) => png(header(1, 1, 8, RGBA), rows(pixel))
  test.each([
    ['passes', dot(9, 9, 9, 0), fileOf(1, 2, 3, 0)],
    ['fails', dot(9, 9, 9, 1), fileOf(1, 2, 3, 0), { abs: 1 }],
    ['fails', dot(9, 9, 9, 0), fileOf(1, 2, 3, 1), { abs: 1 }],
    ['passes', dot(7, 200), fileOf(7, 7, 7, 200)],
    ['fails', dot(7), fileOf(7, 7, 7, 254)],
    ['passes', dot(7), fileOf(8, 6, 7, 254), { abs: 1 }],
    ['passes', withPixel(DRAWING, 1, 1, [0, 0, 0, 9]), FILE, { outliers: { count: 1, abs: 255, per: 'pixel' } }],
    ['fails', withPixel(DRAWING, 1, 1, [0, 0, 0, 9]), FILE, { outliers: { count: 1, abs: 255 } }],
    ['throws', DRAWING, FILE, { strictTypes: true }],
  ])('case %# %s', (outcome, value, contents, options) => {
    expect(check(contents, value, options).outcome).toBe(outcome)
  })

  test('received is left as it was', () => {
    const value = dot(9, 9, 9, 0)
    check(fileOf(1, 2, 3, 0), value)
    expect([...value.data]).toEqual([9, 9, 9, 0])
  })

  test.each([
    [image(2, 1, () => [0]), 'width: received 2, expected 1'],
    [image(1, 1, () => [0], Uint16Array), 'bitDepth: received 16, expected 8'],
  ])('no bound reaches the size or the depth', (value, cause) => {
    const file = png(header(1, value.width, 8, GREY), rows(...Array(value.width).fill([0])))
    const { message } = check(file, value, { abs: 1e6 })
    for (const phrase of [cause, 'pixels of 8 bits.', 'run with -u']) expect(message).toContain(phrase)
  })
})

describe('a damaged file', () => {
  const flipped = (at) => FILE.map((byte, i) => (i === at ? byte ^ 1 : byte))
  const one = header(1, 1, 8, GREY)
  test.each([
    ['it is empty', ''],
    ['it is cut off', FILE.subarray(0, 5)],
    ['it is cut off', FILE.subarray(0, 200)],
    ['it is cut off', FILE.subarray(0, -1)],
    ['as if it were text', Buffer.from(FILE.toString('latin1').replaceAll('\r\n', '\n'), 'latin1')],
    ['as if it were text', FILE.toString('utf8')],
    ['Git LFS', 'version https://git-lfs.github.com/spec/v1'],
    ['does not start as a PNG', '<svg/>'],
    ['the checksum of its chunk "IDAT"', flipped(200)],
    ['one header', png(one, header(1e5, 1e5, 8, GREY), rows([0]))],
    ['one header', png(rows([0]))],
    ['no valid size', png(header(0, 1, 8, GREY), rows([]))],
    ['no valid size', png(header(1, 1, 8, 5), rows([0]))],
    ['it is animated', png(one, chunk('acTL', [...uint32(2), ...uint32(0)]), rows([0]))],
    ['compressed data is corrupt', png(one, chunk('IDAT', [1, 2, 3, 4]))],
    ['compressed data is corrupt', png(one)],
    ['fewer pixels', png(header(1, 2, 8, GREY), rows([0]))],
    ['more pixels', png(one, rows([0], [0]))],
    ['more pixels', png(header(1, 1, 8, GREY, 1), chunk('IDAT', deflateSync(Buffer.alloc(1e6))))],
    ['not in palette', png(header(1, 1, 8, PALETTE), chunk('PLTE', [0, 0, 0]), rows([1]))],
    ['chunk "\\u001b[2J"', png(one, chunk('\x1b[2J'), rows([0]))],
  ])('says that %s, and -u replaces it', (cause, contents) => {
    const black = image(1, 1, () => [0])
    expect(check(contents, black)).toMatchObject({ outcome: 'fails', message: expect.stringContaining(cause) })
    expect(() => readReference(saved('a.png', contents))).toThrow(cause)
    expect(check(contents, black, undefined, 'all').outcome).toBe('passes')
  })

  test.each([
    [5001, 5000, 'an image of 5,001 by 5,000 is past the limit'],
    [2 ** 32 - 1, 2 ** 32 - 1, ',000,000 pixels'],
    [1, 1_000_001, 'limit of 1,000,000 pixels on a side'],
  ])('a size of %d by %d is refused before it is unpacked', (width, height, cause) => {
    const contents = png(header(width, height, 8, RGBA), chunk('IDAT', [1, 2, 3]))
    for (const result of [check(contents, DRAWING, undefined, 'all'), check(FILE, contents)])
      expect(result).toMatchObject({ outcome: 'throws', message: expect.stringContaining(cause) })
  })
})

describe('the picture of the difference', () => {
  function folderWithFile() {
    const folder = tempFolder()
    writeFileSync(join(folder, 'a.png'), FILE)
    const run = (mode, value, options) => inRun(mode, (x) => x(value).toMatchFileApprox(join(folder, 'a.png'), options))
    return { folder, run, picture: join(folder, 'a.diff.png') }
  }
  const WRONG = withPixel(DRAWING, 60, 40, [0, 255, 0, 255])

  test.each([
    ['a pass', 'none', DRAWING],
    ['-u', 'all', WRONG],
    ['a failure that has no picture', 'none', drawing({ width: 9 })],
  ])('is named in the message, and removed by %s', (_, mode, value) => {
    const { folder, run, picture } = folderWithFile()
    expect(run('none', WRONG).message).toContain(picture)
    expect(existsSync(picture)).toBe(true)
    expect(run(mode, value).message).not.toContain(picture)
    expect(readdirSync(folder)).toEqual(['a.png'])
  })

  test.each([[{ abs: 1 }], [{ abs: 1, paths: { 'data[0]': { abs: 2 } } }]])(
    'shows expected, received, and in red only what is out of tolerance under %j',
    (options) => {
      const { run, picture } = folderWithFile()
      run('none', withPixel(WRONG, 2, 2, [254, 255, 255, 255]), options)
      const shown = PNG.sync.read(readFileSync(picture))
      // Each pixel is drawn 6 by 6, in three panels of 384 with gaps of 8.
      const at = (panel, x, y) => pixelOf(shown, 8 + panel * 392 + 6 * x, 8 + 6 * y).slice(0, 3)
      expect([0, 1, 2].map((panel) => at(panel, 60, 40))).toEqual([
        [255, 255, 255],
        [0, 255, 0],
        [230, 0, 0],
      ])
      expect(at(2, 2, 2)).toEqual([255, 255, 255])
    },
  )

  test('magnifies the worst pixel of a large image', () => {
    const white = { width: 2100, height: 20, data: new Uint8Array(42_000).fill(255) }
    const file = join(tempFolder(), 'wide.png')
    inRun('new', (x) => x(white).toMatchFileApprox(file))
    white.data[10 * 2100 + 2000] = 0
    inRun('new', (x) => x(white).toMatchFileApprox(file))
    const { data } = PNG.sync.read(readFileSync(file.replace('.png', '.diff.png')))
    let red = 0
    for (let at = 0; at < data.length; at += 4) if (data[at] === 230 && data[at + 1] === 0) red++
    expect(red).toBeGreaterThanOrEqual(32 * 32)
  })

  test('outlasts the pass of another test in the same run', () => {
    const { folder, run, picture } = folderWithFile()
    inRun('none', (x) => {
      const matching = (value) => () => x(value).toMatchFileApprox(join(folder, 'a.png'))
      x(matching(WRONG)).toThrow(picture)
      x.setState({ currentTestName: 'another' })
      matching(DRAWING)()
    })
    expect(existsSync(picture)).toBe(true)
    run('none', DRAWING)
    expect(existsSync(picture)).toBe(false)
  })

  test('where it cannot be written, the verdict stands', () => {
    const { run, picture } = folderWithFile()
    mkdirSync(picture)
    expect(run('none', DRAWING).outcome).toBe('passes')
    expect(run('none', WRONG).message).toMatch(/x 60, y 40.*There is no picture/s)
  })

  test('a run of the audit command leaves the folder alone', () => {
    const { folder, run } = folderWithFile()
    vi.stubEnv('EXPECT_APPROX_PLAN', 'plan.json')
    const { outcome } = run('none', WRONG)
    vi.unstubAllEnvs()
    expect([outcome, readdirSync(folder)]).toEqual(['fails', ['a.png']])
  })

  test('its name is no name for a reference', () => {
    expect(against(FILE, DRAWING, { name: 'a.diff.png' })).toMatchObject({ outcome: 'throws' })
  })
})
