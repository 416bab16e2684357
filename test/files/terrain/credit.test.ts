import { terrainCredits } from '../../../src/files/terrain/credit';
import { copernicusName } from '../../../src/files/terrain/download';

const creditsOf = (...names: string[]) => terrainCredits(names.map((name) => ({ name })));

test('each Copernicus model in a folder is credited once, and other terrain is not credited to it', () => {
  const downloaded = ['N59E011', 'N60E012'].map((tile) => `${copernicusName(tile)}.tif`);
  expect(creditsOf('N59E011.hgt', 'dtm50/6600_2_50m_z33.tif')).toEqual([]);
  expect(creditsOf(...downloaded, 'fine/Copernicus_DSM_COG_10_N59_00_E011_00_DEM.tif')).toEqual([
    expect.stringMatching(/^produced using Copernicus WorldDEM-90 © DLR e\.V\./),
    expect.stringMatching(/^produced using Copernicus WorldDEM-30 © DLR e\.V\./),
  ]);
});
