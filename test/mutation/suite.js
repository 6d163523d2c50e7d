// The tests that mutants face.
import './setup.js'
import '../scan/shortcuts.test.js'
import '../float/steps.test.js'
import '../tolerance/closeness.test.js'
import '../tolerance/exact.test.js'
import '../tolerance/numpy.test.js'
import '../compare/fast-paths.test.js'
