import * as vitest from 'vitest'
// Vitest resolves a set-up file for Node even if a browser is to run it, so the choice of build is made here.
import { setUpVitest } from '#set-up-vitest'

setUpVitest(vitest)
