import { afterAll, beforeAll, beforeEach, expect, jest } from '@jest/globals'
import { register } from '../api'
import { auditJest } from '../audit'
import { auditFolder, wrapJestMatchers } from '../hosts'

// Without a real export, the bundler drops the declarations in that file.
export type { ApproxMatchers } from './expect-types'

register(expect, [beforeAll, beforeEach], wrapJestMatchers(jest))
if (auditFolder()) auditJest(expect, afterAll)
