import { createRequire } from 'node:module'

/** The bundle, which loads in a fifteenth of the time of the modules. */
export const math = createRequire(import.meta.url)('mathjs/lib/browser/math.js')
export const { complex, sparse } = math
