import { list, type Field, type Links } from '../table/field';
import { parseTechnologies } from '../values/keywords';
import { Unreadable } from '../values/value';
import { ANTENNA, ANTENNA_TYPE } from './antenna';
import { CENTRE_FIELDS, TECHNOLOGY } from './carrier';
import { positionLacks } from './position';
import { EIRP, ERP, CONDUCTED, GAIN } from './power';

export const STATION: Field = {
  name: 'station',
  aliases: list(`station name, station id, site, site id, site name, site code, base station, stasjon, stasjonsnavn,
    stasjons id, basestasjon, stationsnamn, stations id, basstation, sitenavn, sitenamn, name, navn, namn`),
  firstAliasWins: true,
};
/** The holder's own id for the station, under which it can be renamed. */
export const EXTERNAL_ID: Field = { name: 'external_id', aliases: list('ekstern id, externt id') };
export const HOLDER: Field = { name: 'holder', aliases: ['holder code'] };
export const CELL: Field = {
  name: 'cell',
  aliases: list('cell name, celle, cellenavn, cellnamn, cell id, celle id'),
  firstAliasWins: true,
};
/** It names the cells that have no name. */
export const SECTOR: Field = { name: 'sector', aliases: list('sector name, sektor'), firstAliasWins: true };
/** It links sheets, and only there does it name cells as a sector does. */
export const TRANSMITTER: Field = {
  name: 'transmitter',
  aliases: list('transmitter name, transmitter id, tx id, sector id, sektor id, sender, sändare'),
  firstAliasWins: true,
};
const ANTENNA_ID: Field = { name: 'antenna_id', aliases: list('antenne id, antenn id') };
/** Our GeoJSON export has paths among its cells, and GDAL keeps them when it makes a table of it. */
export const FEATURE: Field = { name: 'feature', aliases: [], fits: (value) => value === 'cell' };

const KEYS = [STATION, ANTENNA_ID, TRANSMITTER, SECTOR, CELL];
export const NAME_FIELDS = [...KEYS, EXTERNAL_ID, FEATURE];

const KEYS_OF_SHEETS: [RegExp, Field][] = [
  [/cell/i, CELL],
  [/transmitter|sender|sändare/i, TRANSMITTER],
  [/se[ck]tor/i, SECTOR],
  [/site|stasjon|station/i, STATION],
];

export const CELL_LINKS: Links = {
  keys: KEYS,
  catalogueKey: ANTENNA_TYPE,
  recordFields: CENTRE_FIELDS,
  ownKey(has, sheet) {
    const hasPosition = positionLacks(has).length === 0;
    if (!KEYS.some(has)) {
      const isCatalogue = !hasPosition && !has(ANTENNA.heightM) && (has(GAIN) || has(ANTENNA.beamwidthDeg));
      return isCatalogue && !CENTRE_FIELDS.some(has) ? ANTENNA_TYPE : STATION;
    }
    const named = KEYS_OF_SHEETS.find(([name]) => name.test(sheet))?.[1];
    return named ?? (CENTRE_FIELDS.some(has) ? CELL : has(ANTENNA.heightM) || !hasPosition ? TRANSMITTER : STATION);
  },
  holdsRecords(has) {
    const hasPower = [ERP, EIRP, CONDUCTED].some(has);
    // A list of bands has frequencies too, but no names, places or powers.
    if (CENTRE_FIELDS.some(has))
      return hasPower || positionLacks(has).length === 0 || KEYS.filter(has).length > 1 || has(CELL);
    const signs = [hasPower, positionLacks(has).length === 0, has(TECHNOLOGY), has(CELL), has(ANTENNA.heightM)];
    return signs.filter(Boolean).length >= signs.length - 1;
  },
  impliedBy(sheet): Record<string, string> {
    const named = sheet
      .split(/[^A-Za-z\d]+/)
      .filter((word) => word === 'NR' || !/^(?:nr|other|anne[nt]|annan)$/i.test(word))
      .map(parseTechnologies)
      .flatMap((each) => (each instanceof Unreadable ? [] : each));
    return new Set(named).size === 1 ? { technology: named[0] } : {};
  },
};
