// Vitest resolves a set-up file for Node even if a browser is to run it, so the choice of build is made here.
// Every test file pays for these lines, and Node takes much longer to import a CommonJS file than to require it.
const { loadedVitest, setUpVitest } = globalThis.process?.getBuiltinModule
  ? (await import('node:module')).createRequire(import.meta.url)('./core.cjs')
  : await import('./module/core.js')

setUpVitest(loadedVitest() ?? (await import('vitest')))
