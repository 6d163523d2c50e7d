export * from './findings'
export * from './path'
export * from './run'
