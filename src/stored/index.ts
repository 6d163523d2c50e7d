// Snapshots and reference files: one life cycle over `stores/` and `formats/`.
export type { StoredFailure } from './failures'
export { checkFilePath, checkTable, type FileOptions, type TableOptions } from './file-options'
export { matchFile } from './files'
export { readReference } from './read-reference'
export { matchSnapshot } from './snapshots'
export { realPath, writeAtomically } from './stores/file'
export { matchTolerantly } from './tolerant-snapshots'
