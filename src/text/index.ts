export * from './number-text'
