export default {
  setupFilesAfterEnv: ['expect-approx/jest', './setup.cjs'],
}
