export * from './kernels'
