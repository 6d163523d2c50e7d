import { readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { basename, dirname, resolve } from 'node:path'
import { type BuildOptions, build, type Plugin } from 'esbuild'
import { defineConfig } from 'tsup'

// Inside Jest's sandbox, reading a global costs a hundred times more than reading a module constant.
// Shadowing them once per bundle keeps every loop fast and leaves the source in plain JavaScript terms.
const GLOBALS =
  'Array, ArrayBuffer, BigInt, Float64Array, Infinity, JSON, Map, Math, NaN, Number, Object, Set, String, Symbol'
const BANNER = `const { ${GLOBALS} } = globalThis;`

// Jest loads the package anew for each test file, and most files need none of these layers. So in the CJS build each
// is a file of its own, loaded at the first call of one of its functions. ESM has no synchronous way to do that.
const LAZY = ['diagnosis', 'report', 'stored', 'audit']
const LAYERS = readdirSync('src').filter((name) => name !== 'entries')

/** The layer that an import enters through its index, if it does. */
function layerOf({ path, resolveDir }: { path: string; resolveDir: string }): string | undefined {
  const target = resolve(resolveDir, path)
  return dirname(target) === resolve('src') && LAYERS.includes(basename(target)) ? basename(target) : undefined
}

const apart: Plugin = {
  name: 'layers-apart',
  setup: (bundler) =>
    bundler.onResolve({ filter: /^\./ }, (args) =>
      layerOf(args) ? { path: layerOf(args), external: true } : undefined,
    ),
}

/** Bundles each of these layers without the others. */
function buildLayers(names: string[], options: BuildOptions) {
  const entryPoints = Object.fromEntries(names.map((name) => [name, `src/${name}/index.ts`]))
  const shared = { entryPoints, bundle: true, target: 'es2022', outdir: 'dist/layers', plugins: [apart] }
  return build({ ...shared, ...options, metafile: true })
}

const { metafile } = await buildLayers(LAYERS, { format: 'esm', write: false })
const exportsOf = (layer: string): string[] => metafile.outputs[`dist/layers/${layer}.js`].exports

/**
 * A lazy layer gets the other layers from the entry that loads it, not from `require`. After `jest.resetModules()`
 * that would give a second copy of them, whose classes are not those of the values at hand.
 */
function loader(): string {
  const needed = LAYERS.filter((layer) =>
    LAZY.some((lazy) => metafile.outputs[`dist/layers/${lazy}.js`].imports.some(({ path }) => path === layer)),
  )
  const eager = needed.filter((layer) => !LAZY.includes(layer))
  const field = (layer: string, name: string): string =>
    LAZY.includes(layer) ? `get ${name}() { return load('${layer}').${name} }` : `${name}: ${layer}.${name}`
  const fieldsOf = (layer: string): string =>
    exportsOf(layer)
      .map((name) => field(layer, name))
      .join(', ')
  // Under Jest's `automock`, a plain `require` would give a mock of our own file.
  const fetch = (file: string): string =>
    `typeof jest === 'object' ? jest.requireActual('${file}') : require('${file}')`
  return `
    ${eager.map((layer) => `import * as ${layer} from './${layer}'`).join('\n')}
    const layers = { ${needed.map((layer) => `${layer}: () => ({ ${fieldsOf(layer)} })`).join(', ')} }
    const files = { ${LAZY.map((layer) => `${layer}: () => ${fetch(`./layers/${layer}.cjs`)}`).join(', ')} }
    const loaded = {}
    export function load(name) { return (loaded[name] ??= files[name]()((layer) => layers[layer](), {})) }`
}

function standIns(layer: string): string {
  // Only a function can stand in for what is not loaded yet. To import a class or a constant fails the build.
  const functions = exportsOf(layer).filter((name) => /^[a-z]/.test(name))
  const forward = (name: string): string =>
    `export function ${name}(...args) { return load('${layer}').${name}(...args) }`
  return [`import { load } from 'lazy:loader'`, ...functions.map(forward)].join('\n')
}

const lazily: Plugin = {
  name: 'lazy-layers',
  setup(bundler) {
    if (bundler.initialOptions.format !== 'cjs') return
    bundler.onResolve({ filter: /^\.\/layers\// }, () => ({ external: true }))
    bundler.onResolve({ filter: /^(\.|lazy:)/ }, (args) => {
      const path = args.path === 'lazy:loader' ? 'loader' : LAZY.find((layer) => layer === layerOf(args))
      return path ? { path, namespace: 'lazy' } : undefined
    })
    bundler.onLoad({ filter: /./, namespace: 'lazy' }, ({ path }) => ({
      contents: path === 'loader' ? loader() : standIns(path),
      resolveDir: resolve('src'),
    }))
  },
}

function writeLicences(): void {
  const folders = Object.keys(metafile.inputs).flatMap(
    (path) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(path)?.[0] ?? [],
  )
  const notices = [...new Set(folders)].map((folder) => {
    const file = readdirSync(folder).find((name) => /^licen[cs]e/i.test(name))
    return `${folder.split('node_modules/').at(-1)}\n\n${readFileSync(`${folder}/${file}`, 'utf8')}`
  })
  writeFileSync('dist/LICENSES.txt', `This package bundles the following.\n\n${notices.join('\n\n')}`)
}

export default defineConfig({
  entry: ['index', 'jest', 'jest-globals', 'vitest', 'reporter'].map((name) => `src/entries/${name}.ts`),
  format: ['esm', 'cjs'],
  target: 'es2022',
  platform: 'neutral',
  dts: true,
  clean: true,
  banner: { js: BANNER },
  esbuildPlugins: [lazily],
  async onSuccess() {
    await buildLayers(LAZY, {
      format: 'cjs',
      outExtension: { '.js': '.cjs' },
      banner: { js: `'use strict';\n${BANNER}\nmodule.exports = (require, module) => {` },
      footer: { js: 'return module.exports\n};' },
    })
    writeLicences()
  },
})
