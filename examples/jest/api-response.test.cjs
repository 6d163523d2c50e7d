const { randomUUID } = require('node:crypto')

const nearestCafes = () => ({
  requestId: randomUUID(),
  results: [
    { id: 17, metres: Math.hypot(120, 35.4), score: 1 / (1 + Math.exp(-2)) },
    { id: 4, metres: Math.hypot(300, 12), score: 1 / (1 + Math.exp(-0.5)) },
  ],
})

test('each field has its own tolerance', () => {
  expect(nearestCafes()).toDeepEqualApprox(
    {
      results: [
        { id: 17, metres: 125, score: 0.8808 },
        { id: 4, metres: 300, score: 0.6225 },
      ],
    },
    { rel: 1e-4, paths: { requestId: 'ignore', '**.id': 'exact', 'results[*].metres': { abs: 0.5 } } },
  )
})
