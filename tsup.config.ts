import { cpSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { builtinModules } from 'node:module'
import { basename, resolve } from 'node:path'
import type { Plugin } from 'esbuild'
import { defineConfig, type Options } from 'tsup'

const PUBLIC = ['index', 'jest', 'jest-globals', 'vitest', 'reporter']
const COMMAND = readdirSync('src/entries').filter((name) => name.startsWith('command'))
const BUNDLED = ['@jest/diff-sequences', 'js-tokens', 'pngjs']

// Hosts load the package anew for each test file, and most files need little of it. So the CommonJS build is cut into
// chunks, each required at its first use. These two hold several layers each:
const GROUPS = { core: 'src/entries/chunks/core.ts', walk: 'src/entries/chunks/walk.ts' }
// And these hold one folder each:
const FOLDERS = Object.entries({
  audit: 'src/audit',
  diagnosis: 'src/diagnosis',
  domain: 'src/domain',
  drift: 'src/drift',
  'function-report': 'src/report/function',
  'hosts-audit': 'src/hosts/audit',
  report: 'src/report',
  stored: 'src/stored',
})

const layersOf = (group: string) => readFileSync(group, 'utf8').match(/(?<=^export \* as )\w+/gm) ?? []
const CHUNK_OF = new Map([
  ...Object.entries(GROUPS).flatMap(([name, group]) =>
    layersOf(group).map((layer) => [resolve('src', layer), `./${name}.cjs#${layer}`] as const),
  ),
  ...FOLDERS.map(([name, folder]) => [resolve(folder), `./${name}.cjs`] as const),
])

// Inside Jest's sandbox, reading a global costs a hundred times more than reading a module constant.
// The drift moves the functions of `Math`, and keeps a copy of the true ones for us.
const GLOBALS = `const { Array, ArrayBuffer, BigInt, Float64Array, Infinity, JSON, Map, NaN, Number, Object, Set, String, Symbol } = globalThis;
const Math = globalThis[Symbol.for('expect-approx.Math')] ?? globalThis.Math;`

/** Leaves an import to the chunk that holds it, unless that is the one being built. */
const sharedChunks: Plugin = {
  name: 'shared-chunks',
  setup(bundler) {
    const own = Object.keys(GROUPS).find((name) => name in (bundler.initialOptions.entryPoints ?? {}))
    bundler.onResolve({ filter: /^(\.|pngjs$)/ }, ({ path, resolveDir }) => {
      const chunk = path === 'pngjs' ? './pngjs.cjs' : CHUNK_OF.get(resolve(resolveDir, path))
      return chunk && !chunk.startsWith(`./${own}.`) ? { path: chunk, external: true } : undefined
    })
  },
}

/** Hands each `require` of a chunk to the two functions of src/hosts/require.js. */
const atFirstUse = (code: string): string =>
  code
    .replace(/^var (import_\w+) = (require\("\.\/.*\));$/gm, 'var $1 = later(() => $1 = $2);')
    .replace(/require\("(\.\/[\w-]+\.cjs)(#\w+)?"\)/g, (_, file, layer = '') => {
      return `requireOnce("${file}", () => require("${file}"))${layer.replace('#', '.')}`
    })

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

const shared: Options = { target: 'es2022', platform: 'neutral', external: [/^node:/], removeNodeProtocol: false }
const entries = (names: string[]) =>
  Object.fromEntries(names.map((name) => [basename(name, '.ts'), `src/entries/${basename(name, '.ts')}.ts`]))

/** For Node, Jest and Bun: CommonJS, because only `require` can load a file in the middle of an assertion. */
const commonJs = (entry: Record<string, string>, globals = GLOBALS): Options => ({
  ...shared,
  entry,
  format: 'cjs',
  // This makes esbuild list the exports in the way that Node's `import` can see.
  platform: 'node',
  banner: { js: `'use strict';\n${globals}\n${readFileSync('src/hosts/require.js', 'utf8')}` },
  esbuildPlugins: [sharedChunks, builtInsAtRunTime],
  plugins: [{ name: 'at-first-use', renderChunk: (code) => ({ code: atFirstUse(code) }) }],
})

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

export default defineConfig((flags) => [
  ...Object.entries(GROUPS).map(([name, group]) => commonJs({ [name]: group })),
  commonJs({
    ...entries([...PUBLIC, 'set-up-vitest', ...COMMAND]),
    ...Object.fromEntries(FOLDERS.map(([name, folder]) => [name, `${folder}/index.ts`])),
  }),
  commonJs({ pngjs: 'node_modules/pngjs/lib/png.js' }, `${GLOBALS}\nconst { Buffer, Uint16Array } = globalThis;`),
  // For bundlers and browsers, under the `module` condition.
  {
    ...shared,
    entry: entries([...PUBLIC, 'set-up-vitest']),
    format: 'esm',
    outDir: 'dist/module',
    banner: { js: GLOBALS },
    esbuildPlugins: [builtInsAtRunTime],
  },
  ...(flags.dts === false ? [] : [{ entry: entries(PUBLIC), format: ['esm', 'cjs'], dts: { only: true } } as Options]),
])
