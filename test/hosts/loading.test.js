// What a test file loads of the build, and what may be mocked or missing at that time.
import { runInNewContext } from 'node:vm'
import { build } from 'esbuild'
import { describe, expect, test } from 'vitest'
import { installOffline } from './install.js'

const installed = installOffline('jest', '@jest', 'vitest', 'mock-fs')

async function passes(files, ...args) {
  const { code, output } = await installed.node(installed.project({ 'a.json': '[1.5]', ...files }), args)
  expect(code, output).toBe(0)
}

const inJest = (files, config, ...flags) =>
  passes(
    { ...files, 'jest.config.json': { transform: {}, setupFilesAfterEnv: ['expect-approx/jest'], ...config } },
    ...flags,
    installed.file('jest/bin/jest.js'),
    '--ci',
    '--runInBand',
  )

const inVitest = (files) =>
  passes(
    {
      ...files,
      'vitest.config.mjs':
        "export default { server: { fs: { allow: ['..'] } }, test: { globals: true, setupFiles: 'expect-approx/vitest' } }",
    },
    installed.file('vitest/vitest.mjs'),
    'run',
  )

const CHUNKS = `
  const loaded = () => Object.keys(require.cache).flatMap((path) => /approx.dist.(?!index|jest)(.*).cjs/.exec(path)?.[1] ?? [])
  test('each chunk is loaded at its first use', () => {
    lib.configure({ rel: 1e-9, tolerantSnapshots: true })
    expect(loaded()).toEqual(['core'])
    expect({ v: [0.1 + 0.2] }).toDeepEqualApprox({ v: [0.3] })
    lib.assertApprox(1, 1)
    expect(loaded()).toEqual(['core', 'walk'])
    expect([1.5]).toMatchFileApprox('a.json')
    expect(() => expect([1]).toDeepEqualApprox([2])).toThrow('out of tolerance')
    expect(loaded().sort()).toEqual(['core', 'report', 'stored', 'walk'])
  })`

const spyOnFs = (mocker) => `
  test('a spy on the file system reaches neither our code nor a reference file', () => {
    // Jest loads files of its own for the first stack.
    new Error().stack
    const spy = ${mocker}.spyOn(fs, 'readFileSync').mockImplementation(() => Buffer.from('[2.5]'))
    try {
      expect(() => expect([2.5]).toMatchFileApprox('a.json')).toThrow('out of tolerance')
      expect(fs.readFileSync).toBe(spy)
    } finally {
      spy.mockRestore()
    }
  })`

const UNDER_MOCK_FS = `
  test('the first comparison and the first message under mock-fs', () => {
    new Error().stack
    const mock = require('mock-fs')
    mock({ 'only.txt': '' })
    try {
      expect(0.1 * 3).toDeepEqualApprox(0.3)
      expect(() => expect([1]).toDeepEqualApprox([2])).toThrow('out of tolerance')
      expect(require('node:fs').readdirSync('.')).toEqual(['only.txt'])
    } finally {
      mock.restore()
    }
  })`

const STUBBED_PROCESS = `
  test('a reference file under a stubbed process', () => {
    vi.stubGlobal('process', { env: {} })
    try {
      expect([1.5]).toMatchFileApprox('a.json')
    } finally {
      vi.unstubAllGlobals()
    }
  })`

// The table needs the classes of the walk that found the miss.
const MESSAGE_AFTER_RESET = `
  test('a message that is first built after a reset', () => {
    const { message } = jest.requireActual('expect-approx').matchers.toDeepEqualApprox.call({}, { v: [1, 2] }, { v: [1, 3] })
    jest.resetModules()
    expect(message()).toMatch(/v\\[1\\] +2 +3 /)
  })`

const AFTER_A_NEIGHBOUR = `
  test.concurrent('ends first', async () => {})
  test.concurrent('loads after that', async () => {
    await new Promise((resolve) => setTimeout(resolve, 200))
    expect(() => require('./unloaded.js')).toThrow('outside of the scope')
    expect(() => expect([2.5]).toMatchFileApprox('a.json')).toThrow('out of tolerance')
  })`

describe.concurrent('in a host', () => {
  test('Jest', () =>
    inJest({
      'chunks.test.js': `const lib = require('expect-approx')\n${CHUNKS}`,
      'reset.test.js': MESSAGE_AFTER_RESET,
      'concurrent.test.js': AFTER_A_NEIGHBOUR,
      'mock-fs.test.js': UNDER_MOCK_FS,
      'unloaded.js': '',
    }))

  test('Jest with ES modules', () =>
    inJest(
      {
        'one-copy.test.mjs': `
          import { createRequire } from 'node:module'
          import { approx } from 'expect-approx'
          test('one copy', () => expect(approx).toBe(createRequire(import.meta.url)('expect-approx').approx))`,
      },
      { testMatch: ['**/*.test.*'] },
      '--experimental-vm-modules',
    ))

  test.each([
    ['jest', ''],
    ['jest-globals', "const { expect, jest, test } = require('@jest/globals')"],
  ])('Jest with automock, and the entry %s', (entry, header) =>
    inJest(
      {
        'reset.test.js': header + MESSAGE_AFTER_RESET,
        'spy.test.js': `${header}\nconst fs = require('fs')\n${spyOnFs('jest')}`,
        'tolerant.test.js': `${header}
          const { tolerant } = require('expect-approx')
          test('tolerant', () => expect(tolerant(0.1 * 3)).toMatchInlineSnapshot('0.3'))`,
      },
      { automock: true, injectGlobals: !header, setupFilesAfterEnv: [`expect-approx/${entry}`] },
    ),
  )

  test('Vitest', () =>
    inVitest({
      'chunks.test.mjs': `import * as lib from 'expect-approx'\n${CHUNKS}`,
      'jsdom.test.mjs': `// @vitest-${'environment'} jsdom\nimport * as lib from 'expect-approx'\n${CHUNKS}`,
      'mock-fs.test.mjs': UNDER_MOCK_FS,
      'stub.test.mjs': STUBBED_PROCESS,
      'spy.test.mjs': `import fs from 'node:fs'\nvi.resetModules()\n${spyOnFs('vi')}`,
    }))
})

describe.concurrent('elsewhere', () => {
  test('Node has one copy, which works with that of a bundler, and importing changes nothing', async () => {
    const script = `
      import assert from 'node:assert'
      import { createRequire } from 'node:module'
      const globals = Reflect.ownKeys(globalThis)
      const cjs = createRequire(import.meta.url)('expect-approx')
      const esm = await import('../node_modules/expect-approx/dist/module/index.js')
      assert.deepEqual({ ...(await import('expect-approx')) }, { ...cjs })
      assert.deepEqual(Object.keys(esm), Object.keys(cjs).sort())
      assert.deepEqual(Reflect.ownKeys(globalThis), globals)
      assert.notEqual(esm.compare, cjs.compare)
      assert.match(esm.formatReport(cjs.compare({ a: [1.5] }, { a: esm.approx([1], { abs: 0.1 }) })), /a\\[0\\] .* 0\\.1/)
      cjs.configure({ abs: 1 })
      assert(esm.isClose(1.5, 1))
      console.log(Object.keys(esm).join(' '))`
    const { output } = await installed.node(installed.project({ 'a.mjs': script }), ['a.mjs'])
    expect(output).toBe(
      'approx assertApprox comparator compare configure formatReport gridKey isClose matchers nextDown nextUp readReference tolerant ulp ulpDistance\n',
    )
  })

  test.each([[['module']], [[]]])('it bundles for a browser, under the conditions %j', async (conditions) => {
    const contents = "import { compare } from 'expect-approx'; result = compare([1, 2], [1, 3]).message"
    const stdin = { contents, resolveDir: installed.root }
    const { outputFiles } = await build({ stdin, conditions, bundle: true, write: false })
    const browser = { TextDecoder, TextEncoder, result: '' }
    runInNewContext(outputFiles[0].text, browser)
    expect(browser.result).toContain('1 of 2 numbers')
  })

  test('a bundle with only `isClose` leaves out the walk and the messages', async () => {
    const stdin = { contents: "export { isClose } from 'expect-approx'", resolveDir: installed.root }
    const [{ text }] = (await build({ stdin, bundle: true, write: false })).outputFiles
    expect(
      ['function isClose', 'function compareDeeply', 'out of tolerance'].map((part) => text.includes(part)),
    ).toEqual([true, false, false])
  })

  test('a bundle of the CommonJS build has every chunk, and assigns nothing to `require`, which Rollup refuses', async () => {
    const stdin = { contents: "export * from 'expect-approx'", resolveDir: installed.root }
    const options = { stdin, conditions: [], platform: 'node', bundle: true, write: false, metafile: true }
    const { metafile, outputFiles } = await build(options)
    expect(Object.keys(metafile.inputs).join()).toContain('pngjs.cjs')
    expect(outputFiles[0].text).not.toMatch(/^\s*require = /m)
  })

  test('an engine without getBuiltinModule compares, and is told the versions of `engines` for a file', async () => {
    const script = `
      const assert = require('node:assert')
      delete process.getBuiltinModule
      const lib = require('expect-approx')
      assert.throws(() => lib.assertApprox([1], [2]), /out of tolerance/)
      const [, before22, from22] = /^\\^(\\S+) \\|\\| >=(\\S+)$/.exec(require('expect-approx/package.json').engines.node)
      assert.throws(() => lib.readReference(__dirname + '/a.json'), new RegExp(before22 + ', ' + from22 + ' or later'))`
    await passes({ 'a.cjs': script }, 'a.cjs')
  })
})
