export default {
  setupFilesAfterEnv: ['expect-approx/jest'],
}
