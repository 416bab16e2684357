import { ANTENNA, ANTENNA_TYPE, asText, OMNI } from '../fields/antenna';
import { quote } from '../file-error';
import { doubtAt, qualified, type Doubt } from '../file-report';
import type { UnreadColumn } from '../table/read-table';
import type { Table } from '../table/table';
import { keyOf } from '../values/value';

/** What a header looks like, by a piece of it as `keyOf` leaves it. The first that fits counts. */
const LOOKS: [string, RegExp][] = [
  ['a tilt', /tilt|tilit|lutning|vinkling|^ret(?:deg)?$/],
  ['a height', /height|hight|hgt|hoyde|hojd|altitude|elevation|a[gs]l$|moh$/],
  ['a power', /power|pwr|effekt|^(?:max|tx|total)?ei?rp|ei?rp$|dbm|dbw|watt|epre|gain|dbi|dbd|losse?s?(?:db)?$/],
  ['a zone or grid', /zone?$|zone\d|sone|utm|epsg|sweref/],
  ['a direction', /azim|asim|bearing|directivity|retning|riktning/],
  ['an offset from the position', /^d[xy]m?$/],
  ['an antenna', /antenn|^ant(?!a)|pattern|diagram|beam|lobe?bredd|omni/],
  ['a frame or SSB', /ssb|gscn|tdd/],
];

/** A type of antenna tells nothing of its beam, unless it is omnidirectional or a catalogue has it. */
function unusedAntennaTypes(table: Table): UnreadColumn[] {
  const [column] = table.columnsOf(ANTENNA_TYPE);
  if (!column || table.has(ANTENNA.pattern) || table.has(ANTENNA.beamwidthDeg)) return [];
  for (let index = 0; index < table.size; index++) {
    const row = table.rowAt(index);
    const type = row.peek(ANTENNA_TYPE, asText);
    if (type !== null && !OMNI.test(type))
      return [{ header: column.column.header, sheet: row.placeOf(ANTENNA_TYPE).sheet }];
  }
  return [];
}

/** A column that is passed over may hold what a verdict depends on. */
export function unreadColumnDoubts(unread: readonly UnreadColumn[], tables: readonly Table[]): Doubt[] {
  return [...unread, ...tables.flatMap(unusedAntennaTypes).slice(0, 1)].flatMap(({ header, sheet }) => {
    const [what] = LOOKS.find(([, piece]) => piece.test(keyOf(header))) ?? [];
    if (what === undefined) return [];
    const flag = `--column ${quote(`${qualified(header, sheet)}=FIELD`)}`;
    const message = `It looks like ${what}, but was not read. Map it with ${flag}, where FIELD may be ignore.`;
    return doubtAt('UNREAD_COLUMN', { sheet }, header, 0, message);
  });
}
