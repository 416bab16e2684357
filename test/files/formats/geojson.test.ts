import { BASE, contentOf, expectFault, read, table } from '../support/tables';

const { latitude, longitude, ...PROPERTIES } = BASE;
const HERE = [Number(longitude), Number(latitude)];

const feature = (coordinates: unknown = HERE, properties: object = {}, type = 'Point') => ({
  type: 'Feature',
  properties: { ...PROPERTIES, ...properties },
  geometry: { type, coordinates },
});
const collection = (features: unknown[], more: object = {}) =>
  JSON.stringify({ type: 'FeatureCollection', features, ...more }, null, 1);

test.each([
  ['a collection', collection([feature([...HERE, 120], { note: '] } " \\', nested: { features: [1] }, pci: null })])],
  ['one feature', JSON.stringify(feature())],
  ['a MultiPoint of one', collection([feature([HERE], {}, 'MultiPoint')])],
  ['no geometry', collection([{ type: 'Feature', geometry: null, properties: BASE }])],
  ['CRS84', collection([feature()], { crs: { properties: { name: 'urn:ogc:def:crs:OGC:1.3:CRS84' } } })],
])('%s reads like the table', async (_, file) =>
  expect(contentOf(await read(file))).toEqual(contentOf(await read(table()))),
);

test('a projected layer takes its grid from the file or the caller', async () => {
  const features = [feature([500_000, 6_651_411.2])];
  const declared = collection(features, { crs: { type: 'name', properties: { name: 'urn:ogc:def:crs:EPSG::3006' } } });
  for (const { stations } of [await read(declared), await read(collection(features), { crs: 'EPSG:3006' })]) {
    expect(stations[0].location).toEqual({ latitude: expect.closeTo(60, 5), longitude: expect.closeTo(15, 5) });
  }
  await expectFault(read(collection(features)), null, null, /need a grid/);
});

test('effective heights may be a list', async () => {
  const { stations } = await read(collection([feature(HERE, { effective_heights_m: Array(36).fill(1.234) })]));
  expect(stations[0].cells[0].antenna.effectiveHeightsM).toEqual(Array(36).fill(1.234));
});

test.each<[string, number | null, string | null, RegExp]>([
  [collection([feature(), feature([HERE, HERE], {}, 'LineString')]), 2, null, /one Point, not a "LineString"/],
  [collection([feature(HERE.toReversed())]), 1, 'geometry latitude', /look swapped/],
  [collection([feature(HERE, { latitude: 59.2, longitude })]), 1, 'latitude', /contradicts/],
  [collection([feature(HERE, { pci: true })]), 1, 'pci', /text or a finite number/],
  [collection([feature(), 7]), 2, null, /not a GeoJSON Feature/],
  [collection([feature(), feature()]).replace(/"30"(?![^]*"30")/, '30,'), 2, null, /not valid JSON/],
  [collection([feature()]).slice(0, -20), null, null, /not valid JSON/],
  [collection([]), null, null, /no features/],
  [JSON.stringify([BASE]), null, null, /not a GeoJSON FeatureCollection/],
])('bad file %# is refused', (file, row, column, cause) => expectFault(read(file), row, column, cause));
