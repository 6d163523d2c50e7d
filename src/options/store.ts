import type { NumberSettings } from './tolerance'

interface ProjectStore {
  /** What `configure` set. It holds the options for data too. */
  settings: NumberSettings
}

let store: ProjectStore | undefined

/** Lives on the global object, so that the ESM and the CJS copy of the package share it. */
export function projectStore(): ProjectStore {
  if (store) return store
  const key = Symbol.for('expect-approx.settings')
  const holder = globalThis as { [key: symbol]: ProjectStore | undefined }
  if (!holder[key]) Object.defineProperty(holder, key, { value: { settings: {} }, configurable: true })
  store = holder[key] as ProjectStore
  return store
}
