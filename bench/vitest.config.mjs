export default { test: { include: ['bench/vitest.bench.mjs'] } }
