import { readFileSync } from 'node:fs'
import { defineConfig } from 'tsup'

// Inside Jest's sandbox, reading a global costs a hundred times more than reading a module constant.
// Shadowing them once per bundle keeps every loop fast and leaves the source in plain JavaScript terms.
const GLOBALS =
  'Array, ArrayBuffer, BigInt, Float64Array, Infinity, JSON, Map, Math, NaN, Number, Object, Set, String, Symbol'

const bundledLicence = readFileSync('node_modules/js-tokens/LICENSE', 'utf8').trim()

export default defineConfig({
  entry: ['index', 'jest', 'jest-globals', 'vitest', 'reporter'].map((name) => `src/entries/${name}.ts`),
  format: ['esm', 'cjs'],
  target: 'es2022',
  platform: 'neutral',
  dts: true,
  clean: true,
  banner: { js: `const { ${GLOBALS} } = globalThis;` },
  footer: { js: `/*! This package bundles js-tokens.\n\n${bundledLicence}\n*/` },
})
