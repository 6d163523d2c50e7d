import { fileURLToPath } from 'node:url'

export default {
  root: fileURLToPath(new URL('..', import.meta.url)),
  test: {
    include: ['test/**/*.test.js'],
    exclude: ['**/node_modules/**', 'test/**/project/**'],
    setupFiles: ['dist/vitest.js', 'test/support/setup.js'],
    // The built package runs as users get it, untransformed.
    server: { deps: { external: [/\/dist\/(?!vitest)/] } },
    testTimeout: 120_000,
    hookTimeout: 600_000,
  },
}
