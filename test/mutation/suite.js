// The tests that mutants face, quickest first.
import './setup.js'
import '../float/steps.test.js'
import '../tolerance/closeness.test.js'
import '../tolerance/exact.test.js'
import '../scan/shortcuts.test.js'
import '../tolerance/numpy.test.js'
import '../compare/fast-paths.test.js'
