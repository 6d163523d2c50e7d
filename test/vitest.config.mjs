import { fileURLToPath } from 'node:url'

// These need a registry, start many processes, or work through large inputs.
const SLOW = ['test/**/*.slow.test.js', 'test/**/limits.test.js', 'test/diagnosis/score.test.js']

// Each script of package.json names its mode. Without one, any test file can be run by its name.
const MODES = {
  offline: { exclude: SLOW, maxWorkers: '100%' },
  quick: {
    exclude: [...SLOW, 'test/hosts/**', 'test/examples.test.js'],
    maxWorkers: '100%',
    env: { RUNS: process.env.RUNS ?? '80' },
  },
  slow: { include: SLOW },
  hosts: { include: ['test/hosts/*.hosts.js'] },
}

export default ({ mode }) => ({
  root: fileURLToPath(new URL('..', import.meta.url)),
  test: {
    include: ['test/**/*.test.js'],
    setupFiles: ['dist/vitest.js', 'test/support/setup.js'],
    // The built package runs as users get it, untransformed.
    server: { deps: { external: [/\/dist\/(?!vitest)/] } },
    maxConcurrency: 2,
    testTimeout: 240_000,
    hookTimeout: 600_000,
    ...MODES[mode],
    exclude: ['**/node_modules/**', 'test/**/project/**', ...(MODES[mode]?.exclude ?? [])],
  },
})
