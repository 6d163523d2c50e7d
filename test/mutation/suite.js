// The tests that mutants face, quickest first. As one file they start once for each mutant.
import fc from 'fast-check'
import '../float/steps.test.js'
import '../tolerance/closeness.test.js'
import '../tolerance/exact.test.js'
import '../scan/shortcuts.test.js'
import '../tolerance/numpy.test.js'
import '../compare/fast-paths.test.js'

// That a property fails is enough; shrinking the example would take most of the time.
fc.configureGlobal({ ...fc.readConfigureGlobal(), endOnFailure: true })
