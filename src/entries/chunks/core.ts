// Every test file loads this: what it takes to register the matchers and to call `configure`.

export * from '../../api'
export * from '../../base'
export * from '../../hosts'
export * from '../../options'
