export * from '../../stored'
