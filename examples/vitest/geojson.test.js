import { geoCircle, geoMercator } from 'd3-geo'
import { expect, test } from 'vitest'

const zone = {
  type: 'Feature',
  id: 7,
  properties: { name: 'zone' },
  geometry: geoCircle().center([8.5, 47.4]).radius(0.1).precision(60)(),
}
const toOneCentimetre = { paths: { id: 'exact', '**.coordinates': { abs: 1e-7 } } }

test('projecting there and back moves no point', () => {
  const project = geoMercator()
  const coordinates = zone.geometry.coordinates.map((ring) => ring.map((point) => project.invert(project(point))))
  expect({ ...zone, geometry: { ...zone.geometry, coordinates } }).toDeepEqualApprox(zone, toOneCentimetre)
})

test('the zone is that of the reference file', () => {
  expect(zone).toMatchFileApprox('reference/zone.geojson', toOneCentimetre)
})
