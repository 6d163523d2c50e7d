// Private: all that the files in `node/` import. Node takes about a millisecond for each CommonJS file that is imported.
export { setUpVitest } from '../api'
export { loadedVitest } from '../hosts'
export * from './index'
