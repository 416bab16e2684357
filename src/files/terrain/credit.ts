/** By the grid in a tile's name, which counts tenths of an arc second. */
const COPERNICUS_MODELS = { 'WorldDEM-90': /Copernicus_DSM_(COG_)?30_/i, 'WorldDEM-30': /Copernicus_DSM_(COG_)?10_/i };

/** The notice that the Copernicus DEM licence asks for on whatever is made from the heights (Article 6). */
export function copernicusCredit(model: string): string {
  return (
    `produced using Copernicus ${model} © DLR e.V. 2010-2014 and © Airbus Defence and Space GmbH 2014-2018 ` +
    'provided under COPERNICUS by the European Union and ESA; all rights reserved'
  );
}

/** What must be shown with results computed from these terrain files, as far as their names tell their source. */
export function terrainCredits(files: readonly { name: string }[]): string[] {
  return Object.entries(COPERNICUS_MODELS)
    .filter(([, pattern]) => files.some(({ name }) => pattern.test(name)))
    .map(([model]) => copernicusCredit(model));
}
