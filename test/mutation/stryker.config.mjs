// For `npm run test:mutation`, which makes small changes to these files and expects a test to fail for each.
export default {
  mutate: [
    'src/float/steps.ts',
    'src/options/bounds.ts',
    'src/tolerance/{closeness,exact-closeness,judge,rule,shortcut}.ts',
    'src/scan/{chunks,leaders,loops,simd}.ts',
  ],
  plugins: ['./test/mutation/runner.mjs'],
  testRunner: 'in-process',
  // Stryker would load TypeScript only to rewrite paths in this file, and it has none.
  tsconfigFile: '',
  disableTypeChecks: false,
  // An endless loop is caught by its count of turns, so this can be long enough for a busy machine.
  timeoutMS: 15_000,
  reporters: ['progress-append-only', 'clear-text'],
  clearTextReporter: { reportTests: false, logTests: false },
  thresholds: { break: 90 },
}
