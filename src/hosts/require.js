// biome-ignore-all lint/correctness/noUnusedVariables: the build puts this at the top of each CommonJS file.
const nodeFs = globalThis.process?.getBuiltinModule?.('node:fs')
const trueReaders = { readFileSync: nodeFs?.readFileSync, realpathSync: nodeFs?.realpathSync }

function loadInJest(file) {
  try {
    // Under `automock`, a plain `require` would give a mock.
    return module.require('@jest/globals').jest.requireActual(file)
  } catch (error) {
    if (!/outside of the scope of the test code/.test(error.message)) throw error
    // Once a concurrent test has ended, Jest 30 refuses to load anything for those that still run.
    const path = `${__dirname}/${file}`
    const code = `${trueReaders.readFileSync(path, 'utf8')}\n//# sourceURL=${path}`
    const chunk = { exports: {}, require: module.require }
    new Function('module', 'exports', '__dirname', code)(chunk, chunk.exports, __dirname)
    return chunk.exports
  }
}

/** After `resetModules()`, a second core would not know the first one's classes. */
function requireInJest(file) {
  const key = Symbol.for(`expect-approx.files:${__dirname}`)
  if (!(key in globalThis)) Object.defineProperty(globalThis, key, { value: {}, configurable: true })
  globalThis[key][file] ??= loadInJest(file)
  return globalThis[key][file]
}

/** Does the work with these fields changed. */
function withFields(holder, fields, work) {
  const before = Object.fromEntries(Object.keys(fields).map((key) => [key, holder[key]]))
  try {
    Object.assign(holder, fields)
    return work()
  } finally {
    Object.assign(holder, before)
  }
}

/** Loads another file of this package, whatever the test has mocked. `load` is the plain `require`. */
function requireOurs(file, load) {
  const inJest = Symbol.for('jest-native-promise') in globalThis
  // Node's `require` reads through `fs`, on which a test may be spying.
  const work = () => (inJest ? requireInJest(file) : nodeFs ? withFields(nodeFs, trueReaders, load) : load())
  try {
    return work()
  } catch (error) {
    // mock-fs replaces the layer below `fs`.
    const binding = globalThis.process?.binding?.('fs')
    if (!binding?._mockedBinding) throw error
    return withFields(binding, { _mockedBinding: undefined }, work)
  }
}
