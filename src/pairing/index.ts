export * from './matching'
export * from './tree'
