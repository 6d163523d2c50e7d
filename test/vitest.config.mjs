import { fileURLToPath } from 'node:url'

// These install packages, start other processes, or work through large inputs.
const SLOW = ['test/hosts/**', 'test/**/limits.test.js', 'test/examples.test.js', 'test/diagnosis/score.test.js']

export default ({ mode }) => ({
  root: fileURLToPath(new URL('..', import.meta.url)),
  test: {
    include: [mode === 'hosts' ? 'test/hosts/*.hosts.js' : 'test/**/*.test.js'],
    exclude: ['**/node_modules/**', 'test/**/project/**', ...(mode === 'quick' ? SLOW : [])],
    setupFiles: ['dist/vitest.js', 'test/support/setup.js'],
    // The built package runs as users get it, untransformed.
    server: { deps: { external: [/\/dist\/(?!vitest)/] } },
    // The edit loop takes every core, and tries each property on fewer cases.
    ...(mode === 'quick' && { maxWorkers: '100%', env: { RUNS: process.env.RUNS ?? '80' } }),
    maxConcurrency: 2,
    testTimeout: 240_000,
    hookTimeout: 600_000,
  },
})
