import type { NumberSettings } from './options'

interface Store {
  /** What `configure` set. Upper layers keep their own options in the same object. */
  settings: NumberSettings
}

let store: Store | undefined

/** Lives on the global object, so that the ESM and the CJS copy of the package share it. */
export function projectStore(): Store {
  if (store) return store
  const key = Symbol.for('expect-approx.settings')
  const holder = globalThis as { [key: symbol]: Store | undefined }
  if (!holder[key]) Object.defineProperty(holder, key, { value: { settings: {} }, configurable: true })
  store = holder[key] as Store
  return store
}
