export * from './findings'
export * from './path'
export * from './plot'
export * from './run'
