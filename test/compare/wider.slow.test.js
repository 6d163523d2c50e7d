// The properties of the comparison again, on more cases: a fault often needs several options to meet.
import fc from 'fast-check'

const settings = fc.readConfigureGlobal()
fc.configureGlobal({ ...settings, numRuns: 6 * settings.numRuns })

await import('./model.test.js')
await import('./fast-paths.test.js')
await import('./pairing.test.js')
await import('./plain.test.js')
