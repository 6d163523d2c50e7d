export * from './matching'
export * from './tree'
export * from './windows'
