import base from '../vitest.config.mjs'

export default (environment) => {
  const config = base(environment)
  return { ...config, test: { ...config.test, include: ['test/mutation/suite.js'], env: { RUNS: '100' } } }
}
