export * from './failures'
export * from './files'
export * from './life-cycle'
export * from './snapshots'
