import { beforeAll, beforeEach, expect } from '@jest/globals'
import { register } from '../matchers/register'

// Without a real export, the bundler drops the declarations in that file.
export type { ApproxMatchers } from './expect-types'

register(expect, [beforeAll, beforeEach])
