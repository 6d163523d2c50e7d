import * as vitest from 'vitest'
import { setUpVitest } from './set-up-vitest.cjs'

setUpVitest(vitest)
