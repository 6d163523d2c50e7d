export * from './approx'
export * from './matchers'
export * from './register'
export * from './types'
