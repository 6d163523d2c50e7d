export * from './hint'
export * from './hints'
export * from './suggestion'
