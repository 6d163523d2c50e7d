// The build puts this at the top of each CommonJS file, so that the others load whatever the test has mocked.
const plainRequire = require
const nodeFs = globalThis.process?.getBuiltinModule?.('node:fs')
const trueReaders = { readFileSync: nodeFs?.readFileSync, realpathSync: nodeFs?.realpathSync }

function loadInJest(file) {
  try {
    // Under `automock`, a plain `require` would give a mock.
    return plainRequire('@jest/globals').jest.requireActual(file)
  } catch (error) {
    if (!/outside of the scope of the test code/.test(error.message)) throw error
    // Once a concurrent test has ended, Jest 30 refuses to load anything for those that still run.
    const path = `${__dirname}/${file}`
    const code = `${trueReaders.readFileSync(path, 'utf8')}\n//# sourceURL=${path}`
    const chunk = { exports: {} }
    new Function('module', 'exports', 'require', '__dirname', code)(chunk, chunk.exports, plainRequire, __dirname)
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

/** Node's `require` reads through `fs`, on which a test may be spying. */
function requireInNode(file) {
  const { readFileSync, realpathSync } = nodeFs
  try {
    Object.assign(nodeFs, trueReaders)
    return plainRequire(file)
  } finally {
    Object.assign(nodeFs, { readFileSync, realpathSync })
  }
}

const IN_JEST = Symbol.for('jest-native-promise') in globalThis
const requireOurs = IN_JEST ? requireInJest : nodeFs ? requireInNode : plainRequire
// biome-ignore lint/suspicious/noGlobalAssign: each CommonJS file has a `require` of its own.
require = (name) => (name.startsWith('./') ? requireOurs(name) : plainRequire(name))
