// The first message loads this.
export * from '../../diagnosis'
export * from '../../report'
