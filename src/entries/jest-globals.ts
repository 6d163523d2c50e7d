import { beforeAll, beforeEach, expect } from '@jest/globals'
import { register } from '../matchers'

// Without a real export, the bundler drops the declarations in that file.
export type { ApproxMatchers } from '../matchers'

register(expect, [beforeAll, beforeEach])
