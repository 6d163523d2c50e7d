import { fileURLToPath } from 'node:url'

// These install packages, or start other processes.
const SLOW = ['test/hosts/**', 'test/**/limits.test.js', 'test/examples.test.js']

export default ({ mode }) => ({
  root: fileURLToPath(new URL('..', import.meta.url)),
  test: {
    include: [mode === 'hosts' ? 'test/hosts/*.hosts.js' : 'test/**/*.test.js'],
    exclude: ['**/node_modules/**', 'test/**/project/**', ...(mode === 'quick' ? SLOW : [])],
    setupFiles: ['dist/vitest.js', 'test/support/setup.js'],
    // The built package runs as users get it, untransformed.
    server: { deps: { external: [/\/dist\/(?!vitest)/] } },
    maxConcurrency: 2,
    testTimeout: 240_000,
    hookTimeout: 600_000,
  },
})
