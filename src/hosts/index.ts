export * from './runner'
export * from './running'
export { passTaskTo } from './vitest'
