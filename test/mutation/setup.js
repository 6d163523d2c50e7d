import fc from 'fast-check'

// That a property fails is enough; shrinking the example would take most of the time.
fc.configureGlobal({ seed: 1, numRuns: 60, endOnFailure: true })
