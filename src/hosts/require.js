// biome-ignore-all lint/correctness/noUnusedVariables: the build puts this at the top of each CommonJS file.
const nodeFs = globalThis.process?.getBuiltinModule?.('node:fs')
const trueReaders = { readFileSync: nodeFs?.readFileSync, realpathSync: nodeFs?.realpathSync }

function requireInJest(file) {
  try {
    // Under `automock`, a plain `require` would give a mock.
    return module.require('@jest/globals').jest.requireActual(file)
  } catch (error) {
    if (!/outside of the scope of the test code/.test(error.message)) throw error
    // Once a concurrent test has ended, Jest 30 refuses to load anything for those that still run.
    const path = `${__dirname}/${file}`
    const code = `${trueReaders.readFileSync(path, 'utf8')}\n//# sourceURL=${path}`
    const chunk = { exports: {}, require: module.require }
    new Function('module', 'require', '__dirname', code)(chunk, require, __dirname)
    return chunk.exports
  }
}

/** Loads another file of this package, whatever the test has mocked. `load` is the plain `require`. */
function requireOnce(file, load) {
  if (Symbol.for('jest-native-promise') in globalThis) {
    // After `resetModules()`, a second core would not know the first one's classes.
    const key = Symbol.for(`expect-approx.files:${__dirname}`)
    if (!(key in globalThis)) Object.defineProperty(globalThis, key, { value: {}, configurable: true })
    globalThis[key][file] ??= requireInJest(file)
    return globalThis[key][file]
  }
  if (!nodeFs) return load()
  // Node's `require` reads through `fs`, on which a test may be spying.
  const { readFileSync, realpathSync } = nodeFs
  try {
    Object.assign(nodeFs, trueReaders)
    return load()
  } finally {
    Object.assign(nodeFs, { readFileSync, realpathSync })
  }
}

/** Stands for the exports of a chunk until the first of them is read. */
function later(load) {
  return new Proxy({}, { get: (_, name) => load()[name] })
}
