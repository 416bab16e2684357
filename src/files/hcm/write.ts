import { AGREEMENT_2016 } from '../../engine/agreement/agreement';
import { neighbourOf } from '../../engine/types';
import { CELL_COLUMNS, type ExportContext, type ExportRow, type Written } from '../export/columns';
import { quote } from '../file-error';
import { decodeRecord, type HcmValues } from './decode-record';
import { encodeRecord, ITU_SYMBOLS } from './encode-record';
import { HEADER, pack, RECORD, RECORD_LENGTH, widthOf } from './layout';
import { NO_DIRECTION } from './notation';

const SPELT_OUT: Record<string, string> = {
  æ: 'ae',
  ø: 'oe',
  å: 'aa',
  ä: 'ae',
  ö: 'oe',
  Æ: 'Ae',
  Ø: 'Oe',
  Å: 'Aa',
  Ä: 'Ae',
  Ö: 'Oe',
};
const EXAMPLES = 3;
const ANTENNA_LOST = 'Other tools see an antenna without direction in its place.';
/** What becomes of a value that does not come back from its record. */
const FATES: Partial<Record<keyof HcmValues, string>> = {
  station: 'Names are cut to 20 ASCII characters, and kept distinct.',
  cell: 'Such a cell is read back with a number for a name.',
  latitude: 'It is rounded to a second of arc, or to six decimals where the remarks have room.',
  longitude: 'It is rounded to a second of arc, or to six decimals where the remarks have room.',
  erp_dbw: 'It is rounded up to 0.1 dB.',
  antenna_height_m: 'It is rounded up to whole metres.',
  beamwidth_deg: 'The nearest antenna code stands in for it.',
  vertical_beamwidth_deg: 'The nearest antenna code stands in for it.',
  effective_heights_m: 'They are left out, so a verdict needs terrain.',
  antenna_pattern: ANTENNA_LOST,
};

function ascii(text: string, width: number): string {
  return text
    .normalize('NFC')
    .replace(/[æøåäö]/gi, (letter) => SPELT_OUT[letter] ?? letter)
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .replace(/[^ -~]/gu, '?')
    .trim()
    .slice(0, width)
    .trim();
}

function stationKey({ holderCode, station }: ExportRow): string {
  return `${holderCode ?? ''}\n${station}`;
}

/** Two stations that shared a shortened name would be read back as one. */
function shortNames(rows: readonly ExportRow[]): Map<string, string> {
  const width = widthOf(RECORD.station);
  const names = new Map<string, string>();
  const taken = new Set<string>();
  const fitting = rows.filter(({ station }) => ascii(station, width) === station);
  let serial = 0;
  for (const row of [...fitting, ...rows]) {
    if (names.has(stationKey(row))) continue;
    let name = ascii(row.station, width);
    while (name === '' || taken.has(name))
      name = `${ascii(row.station, width - 1 - String(++serial).length)}~${serial}`;
    names.set(stationKey(row), name);
    taken.add(name);
  }
  return names;
}

/** Reads the record back, so that the warnings cannot drift from what is written. */
function lostIn(row: ExportRow, back: HcmValues): (keyof HcmValues)[] {
  return CELL_COLUMNS.flatMap(({ header, valueOf }) => {
    const name = header as keyof HcmValues;
    const [sent, read] = [valueOf(row) ?? '', back[name]];
    const isSame =
      sent === read ||
      (typeof read === 'number' && sent !== '' && Math.abs(Number(sent) - read) < 1e-9) ||
      (name === 'azimuth_deg' && sent === 360) ||
      (read === '' && (sent === NO_DIRECTION || (sent === 0 && name.includes('tilt')))) ||
      // A code that stands in for a beamwidth or a pattern is reported under that.
      (sent === '' && name.endsWith('_code')) ||
      (name === 'beamwidth_deg' && row.cell.antenna.azimuthDeg == null);
    return isSame ? [] : [name];
  });
}

function describeRows(rows: readonly ExportRow[]): string {
  const examples = rows.slice(0, EXAMPLES).map(({ station, cell }) => quote(`${station} ${cell.name}`));
  return `${rows.length} ${rows.length === 1 ? 'cell' : 'cells'} (${examples.join(', ')}${rows.length > EXAMPLES ? ', …' : ''})`;
}

function headerOf(rows: readonly ExportRow[], context: ExportContext, date: string): string {
  const origin = context.originCountry ?? rows[0]?.country;
  const email = context.contactEmail ?? '';
  return pack(HEADER, {
    fileNumber: '01',
    contents: ascii(`Base stations ${context.reference ?? ''}`, widthOf(HEADER.contents)),
    origin: origin ? ITU_SYMBOLS[origin] : '',
    // Half an address is worse than none.
    email: ascii(email, widthOf(HEADER.email)) === email ? email : '',
    count: String(rows.length),
    date,
    destination: origin ? ITU_SYMBOLS[neighbourOf(origin)] : '',
    version: '1.0',
  });
}

export function writeHcm(rows: readonly ExportRow[], context: ExportContext): Written {
  const { agreement = AGREEMENT_2016, contactEmail, on } = context;
  const date = on.split('-').reverse().join('');
  const names = shortNames(rows);
  const cellCounts = new Map<string, number>();
  const losses = new Map<keyof HcmValues, ExportRow[]>();
  const bytes = Buffer.alloc(RECORD_LENGTH * (rows.length + 1));
  const header = headerOf(rows, context, date);
  bytes.write(header, 'latin1');

  rows.forEach((row, at) => {
    const station = names.get(stationKey(row)) as string;
    const count = (cellCounts.get(station) ?? 0) + 1;
    cellCounts.set(station, count);
    const reference = `${ITU_SYMBOLS[row.country].padEnd(3)}${on.slice(2, 4)}${String(at + 1).padStart(6, '0')}`;
    const fields = encodeRecord(row, { agreement, station, defaultCellName: String(count), date, reference });
    bytes.write(pack(RECORD, fields), RECORD_LENGTH * (at + 1), 'latin1');
    const back = decodeRecord(fields);
    for (const name of lostIn(row, { ...back, cell: back.cell || String(count) })) {
      if (!losses.get(name)?.push(row)) losses.set(name, [row]);
    }
  });

  const warnings = [...losses].map(
    ([name, lost]) =>
      `HCM cannot hold the exact ${name} of ${describeRows(lost)}. ${FATES[name] ?? 'It is rounded or left out.'}`,
  );
  const patterned = rows.filter(({ cell }) => cell.patternName !== null || cell.antenna.pattern);
  if (patterned.length > 0)
    warnings.push(
      `HCM cannot hold the antenna pattern of ${describeRows(patterned)}, at most its name. ${ANTENNA_LOST}`,
    );
  if (contactEmail && !header.includes(contactEmail))
    warnings.push('HCM cannot hold the e-mail address: it has room for 40 ASCII characters.');
  return { bytes, warnings };
}
