// Vitest resolves a set-up file for Node even if a browser is to run it, so the choice of build is made here.
import { loadedVitest, setUpVitest } from '#for-import'

setUpVitest(loadedVitest() ?? (await import('vitest')))
