import { createHash } from 'node:crypto';
import { AGREEMENT_2016 } from '../../engine/agreement/agreement';
import { neighbourOf, type Country } from '../../engine/types';
import { piecesOf, type Batches } from '../export/chunks';
import { CELL_COLUMNS, type ExportContext, type ExportRow } from '../export/columns';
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
const RECORDS_PER_CHUNK = 500;
const ANTENNA_LOST = 'Fitted antenna codes stand in for it, which err towards a stronger field at the horizon.';
/** In byte 83 of the header. */
const NEW_ASSIGNMENTS = 'N';
const PROCESS_IDS = 36 ** 6;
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

/** Some cells: how many, and the first few by name. */
interface Tally {
  cellCount: number;
  examples: string[];
}

/** A station, and where in the file its records are. */
interface Placed {
  name: string;
  records: number[];
  firstCells: string[];
}

/** Packed records, many to a buffer, since one for each would take more memory than its bytes. */
class Records {
  count = 0;
  private readonly buffers: Buffer[] = [];

  add(record: string): void {
    if (this.count % RECORDS_PER_CHUNK === 0) this.buffers.push(Buffer.alloc(RECORDS_PER_CHUNK * RECORD_LENGTH));
    this.write(this.count++, 1, record);
  }

  /** `firstByte` counts from 1, as the layout does. */
  write(at: number, firstByte: number, text: string): void {
    const offset = (at % RECORDS_PER_CHUNK) * RECORD_LENGTH + firstByte - 1;
    this.buffers[Math.floor(at / RECORDS_PER_CHUNK)].write(text, offset, 'latin1');
  }

  chunks(): Buffer[] {
    return this.buffers.map((buffer, at) => buffer.subarray(0, (this.count - at * RECORDS_PER_CHUNK) * RECORD_LENGTH));
  }
}

function addTo(tally: Tally, cellCount: number, examples: readonly string[]): void {
  tally.cellCount += cellCount;
  tally.examples.push(...examples.slice(0, EXAMPLES - tally.examples.length));
}

/** Two stations that shared a shortened name would be read back as one. A name that fits is kept if it can be. */
function shortNames(stations: readonly Placed[]): Map<Placed, string> {
  const width = widthOf(RECORD.station);
  const names = new Map<Placed, string>();
  const taken = new Set<string>();
  const fitting = stations.filter(({ name }) => ascii(name, width) === name);
  let serial = 0;
  for (const station of [...fitting, ...stations]) {
    if (names.has(station)) continue;
    let name = ascii(station.name, width);
    while (name === '' || taken.has(name))
      name = `${ascii(station.name, width - 1 - String(++serial).length)}~${serial}`;
    names.set(station, name);
    taken.add(name);
  }
  return names;
}

/** Reads the record back, so that the warnings cannot drift from what is written. */
function lostIn(row: ExportRow, back: HcmValues): (keyof HcmValues)[] {
  return CELL_COLUMNS.flatMap(({ header, valueOf }) => {
    // The holder's own id is no business of another administration.
    if (header === 'external_id') return [];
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

/**
 * Field 13X: the country, the year, six characters for the cell, and its first frequency's one record. Those six come from
 * the names of the cell and its case, so the records of two files do not share them as they would share a count.
 */
function referenceOf(row: ExportRow, { on, reference }: ExportContext, taken: Set<number>): string {
  const names = JSON.stringify([reference, row.holderCode, row.station, row.cell.name]);
  let id = createHash('sha256').update(names).digest().readUIntBE(0, 6) % PROCESS_IDS;
  while (taken.has(id)) id = (id + 1) % PROCESS_IDS;
  taken.add(id);
  return `${ITU_SYMBOLS[row.country].padEnd(3)}${on.slice(2, 4)}${id.toString(36).toUpperCase().padStart(6, '0')}0111`;
}

function describeCells({ cellCount, examples }: Tally): string {
  return `${cellCount} ${cellCount === 1 ? 'cell' : 'cells'} (${examples.map((each) => quote(each)).join(', ')}${cellCount > EXAMPLES ? ', …' : ''})`;
}

function headerOf(
  context: ExportContext,
  { origin, count, date }: { origin?: Country; count: number; date: string },
): string {
  const email = context.contactEmail ?? '';
  return pack(HEADER, {
    fileNumber: '01',
    contents: ascii(`Base stations ${context.reference ?? ''}`, widthOf(HEADER.contents)),
    contentCode: NEW_ASSIGNMENTS,
    origin: origin ? ITU_SYMBOLS[origin] : '',
    // Half an address is worse than none.
    email: ascii(email, widthOf(HEADER.email)) === email ? email : '',
    count: String(count),
    date,
    destination: origin ? ITU_SYMBOLS[neighbourOf(origin)] : '',
    version: '1.0',
  });
}

/** The header counts the records, and a name is shortened in view of all others, so the packed records are held. */
export async function writeHcm(
  batches: Batches,
  context: ExportContext,
): Promise<{ chunks: Iterable<Buffer>; warnings: string[] }> {
  const { agreement = AGREEMENT_2016, agreements = [agreement], contactEmail, on } = context;
  const date = on.split('-').reverse().join('');
  const stations = new Map<string, Placed>();
  const losses = new Map<keyof HcmValues, Tally>();
  const lossOf = (name: keyof HcmValues): Tally =>
    losses.get(name) ?? (losses.set(name, { cellCount: 0, examples: [] }).get(name) as Tally);
  const patterned: Tally = { cellCount: 0, examples: [] };
  const records = new Records();
  const processIds = new Set<number>();
  let origin = context.originCountry;

  for await (const rows of piecesOf(batches)) {
    for (const row of rows) {
      const key = `${row.holderCode ?? ''}\n${row.station}`;
      const station = stations.get(key) ?? { name: row.station, records: [], firstCells: [] };
      const example = `${row.station} ${row.cell.name}`;
      const defaultCellName = String(station.records.push(records.count));
      stations.set(key, station);
      if (station.firstCells.length < EXAMPLES) station.firstCells.push(row.cell.name);
      origin ??= row.country;
      const reference = referenceOf(row, context, processIds);
      const fields = encodeRecord(row, { agreements, on, station: '', defaultCellName, date, reference });
      records.add(pack(RECORD, fields));
      const back = decodeRecord(fields);
      for (const name of lostIn(row, { ...back, station: row.station, cell: back.cell || defaultCellName }))
        addTo(lossOf(name), 1, [example]);
      if (row.cell.patternName !== null || row.cell.antenna.pattern) addTo(patterned, 1, [example]);
    }
  }
  for (const [station, name] of shortNames([...stations.values()])) {
    for (const at of station.records) records.write(at, RECORD.station[0], name);
    if (name !== station.name)
      addTo(
        lossOf('station'),
        station.records.length,
        station.firstCells.map((cell) => `${station.name} ${cell}`),
      );
  }

  const header = headerOf(context, { origin, count: records.count, date });
  const warnings = [...losses].map(
    ([name, lost]) =>
      `HCM cannot hold the exact ${name} of ${describeCells(lost)}. ${FATES[name] ?? 'It is rounded or left out.'}`,
  );
  if (patterned.cellCount > 0)
    warnings.push(
      `HCM cannot hold the antenna pattern of ${describeCells(patterned)}, at most its name. ${ANTENNA_LOST}`,
    );
  if (contactEmail && !header.includes(contactEmail))
    warnings.push('HCM cannot hold the e-mail address: it has room for 40 ASCII characters.');
  return { chunks: [Buffer.from(header, 'latin1'), ...records.chunks()], warnings };
}
