// The chunk that every test file loads: what it takes to register the matchers and to call `configure`.
export * as base from '../../base'
export * as float from '../../float'
export * as hosts from '../../hosts'
export * as matchers from '../../matchers'
export * as options from '../../options'
export * as tolerance from '../../tolerance'
