export default {
  test: { setupFiles: ['expect-approx/vitest'] },
}
