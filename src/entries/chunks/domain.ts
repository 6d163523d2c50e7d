export * from '../../domain'
