// Hosts load the package anew for each test file, and most files need little of it. So the CommonJS build is cut into
// the chunks of src/entries/chunks, and all but the core are required at their first use.
import { cpSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { builtinModules } from 'node:module'
import { basename, relative, resolve, sep } from 'node:path'
import { transformSync } from '@babel/core'
import type { Plugin } from 'esbuild'
import { defineConfig, type Options } from 'tsup'

const PUBLIC = ['index', 'jest', 'jest-globals', 'vitest', 'reporter']
const COMMAND = ['command', 'command-reporter', 'command-worker']
const CHUNKS = readdirSync('src/entries/chunks').map((file) => basename(file, '.ts'))
const BUNDLED = ['@jest/diff-sequences', 'js-tokens', 'pngjs']

// Inside Jest's sandbox, reading a global costs a hundred times more than reading a module constant.
// The drift moves the functions of `Math`, and keeps a copy of the true ones for us.
const GLOBALS = `const { Array, ArrayBuffer, BigInt, Float64Array, Infinity, JSON, Map, NaN, Number, Object, Set, String, Symbol } = globalThis;
const Math = globalThis[Symbol.for('expect-approx.Math')] ?? globalThis.Math;`
const REQUIRE_OURS = readFileSync('src/hosts/require.js', 'utf8')

const stepsTo = (path: string) => relative('src', path).split(sep)

/** The chunk that lists this folder of `src`. */
const chunkOf = (...steps: string[]) =>
  CHUNKS.find((chunk) => readFileSync(`src/entries/chunks/${chunk}.ts`, 'utf8').includes(`'../../${steps.join('/')}'`))

/** Leaves the import of a layer to the chunk that holds it. */
const sharedChunks: Plugin = {
  name: 'shared-chunks',
  setup(bundler) {
    bundler.onResolve({ filter: /^pngjs$/ }, () => ({ path: './pngjs.cjs', external: true }))
    bundler.onResolve({ filter: /^\.\./ }, ({ path, resolveDir }) => {
      const [layer, folder] = stepsTo(resolveDir)
      const own = chunkOf(layer, folder) ?? chunkOf(layer)
      const chunk = chunkOf(...stepsTo(resolve(resolveDir, path)))
      if (chunk && chunk !== own && folder !== 'chunks') return { path: `./${chunk}.cjs`, external: true }
    })
  },
}

/** pngjs requires Node's built-ins, which a bundler for the browser would refuse. */
const builtInsAtRunTime: Plugin = {
  name: 'built-ins-at-run-time',
  setup(bundler) {
    bundler.onResolve({ filter: /^\w+$/ }, ({ path }) =>
      builtinModules.includes(path) ? { path, namespace: 'built-in' } : undefined,
    )
    bundler.onLoad({ filter: /./, namespace: 'built-in' }, ({ path }) => ({
      contents: `module.exports = process.getBuiltinModule('${path}')`,
    }))
  },
}

/** Only `require` can load a file in the middle of an assertion. Babel's `lazy` moves it to the first use of a name. */
function toCommonJs(code: string): { code: string } {
  const lazy = (file: string) => file !== './core.cjs'
  const plugins = [['@babel/plugin-transform-modules-commonjs', { lazy, importInterop: 'none' }]]
  const converted = transformSync(code, { plugins, configFile: false, compact: false, comments: false })?.code as string
  // The plain `require` stays in the text, where a bundler can see it.
  const guarded = converted.replace(/\w*require\(("\.\/\w+\.cjs")\)/g, 'requireOurs($1, () => require($1))')
  return { code: guarded.replace('"use strict";', (strict) => [strict, GLOBALS, REQUIRE_OURS].join('\n')) }
}

function writeLicences(): void {
  const notices = BUNDLED.map((name) => {
    const file = readdirSync(`node_modules/${name}`).find((file) => /^licen[cs]e/i.test(file))
    return `${name}\n\n${readFileSync(`node_modules/${name}/${file}`, 'utf8')}`
  })
  writeFileSync('dist/LICENSES.txt', `This package bundles the following.\n\n${notices.join('\n\n')}`)
}

rmSync('dist', { recursive: true, force: true })
cpSync('src/entries/node', 'dist', { recursive: true })
writeLicences()

const shared: Options = {
  target: 'es2022',
  platform: 'neutral',
  format: 'esm',
  external: [/^node:/],
  removeNodeProtocol: false,
}
const entries = (names: string[], folder = 'src/entries') =>
  Object.fromEntries(names.map((name) => [name, `${folder}/${name}.ts`]))
const chunks = (names: string[]) => entries(names, 'src/entries/chunks')

export default defineConfig((flags) => [
  // For Node, Jest and Bun.
  {
    ...shared,
    entry: { ...entries([...PUBLIC, ...COMMAND]), ...chunks(CHUNKS) },
    splitting: false,
    define: { LOADS_LAZILY: 'true' },
    outExtension: () => ({ js: '.cjs' }),
    esbuildPlugins: [sharedChunks],
    plugins: [{ name: 'to-common-js', renderChunk: toCommonJs }],
  },
  {
    ...shared,
    entry: { pngjs: 'node_modules/pngjs/lib/png.js' },
    format: 'cjs',
    banner: { js: `${GLOBALS}\nconst { Buffer, Uint16Array } = globalThis;` },
    esbuildPlugins: [builtInsAtRunTime],
  },
  // For bundlers and browsers, under the `module` condition. A bundler leaves out the chunks that are not used.
  {
    ...shared,
    entry: { ...entries(PUBLIC), ...chunks(CHUNKS) },
    outDir: 'dist/module',
    define: { LOADS_LAZILY: 'false' },
    banner: { js: GLOBALS },
    esbuildPlugins: [builtInsAtRunTime],
  },
  ...(flags.dts === false ? [] : [{ entry: entries(PUBLIC), format: ['esm', 'cjs'], dts: { only: true } } as Options]),
])
