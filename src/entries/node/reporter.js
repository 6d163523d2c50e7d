import reporter from './reporter.cjs'

// A host that transforms this file has already taken the default export.
export default reporter.default ?? reporter
