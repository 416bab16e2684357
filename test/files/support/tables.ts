import { AGREEMENT_2016 } from '../../../src/engine/agreement/agreement';
import { FileError, type FileFault } from '../../../src/files/file-error';
import { readCells, type CellFile, type CellOptions } from '../../../src/files/read-cells';

export const agreement = AGREEMENT_2016;

/** One sound cell in Halden. */
export const BASE = {
  station: 'Halden',
  latitude: '59.1248',
  longitude: '11.3875',
  technology: 'LTE',
  centre_mhz: '1815',
  bandwidth_mhz: '10',
  erp_dbw: '30',
  antenna_height_m: '24.5',
};

export type Changes = Record<string, string | undefined>;

/** A row for each set of changes to `BASE`, between semicolons. A column that is set to undefined is left out. */
export function table(...changes: Changes[]): string {
  const rows: Changes[] = (changes.length > 0 ? changes : [{}]).map((each) => ({ ...BASE, ...each }));
  const headers = [...new Set(rows.flatMap((row) => Object.keys(row).filter((key) => row[key] !== undefined)))];
  return [headers, ...rows.map((row) => headers.map((key) => row[key] ?? ''))]
    .map((row) => `${row.join(';')}\n`)
    .join('');
}

export const read = (file: string | Buffer, options: Partial<CellOptions> = {}) =>
  readCells(Buffer.from(file), { agreement, ...options });

export async function cellOf(changes: Changes, options: Partial<CellOptions> = {}) {
  return (await read(table(changes), options)).stations[0].cells[0];
}

/** What a file says, without where it says it. */
export const contentOf = ({ stations }: CellFile) =>
  stations.map(({ row, cells, ...station }) => ({ ...station, cells: cells.map(({ row, ...cell }) => cell) }));

export async function faultsOf(reading: Promise<unknown>): Promise<readonly FileFault[]> {
  const outcome = await reading.catch((error: unknown) => error);
  if (outcome instanceof FileError) return outcome.fileFaults;
  throw outcome instanceof Error ? outcome : new Error('The file was accepted');
}

/** The reading must fail with this fault and no other. */
export async function expectFault(reading: Promise<unknown>, row: number | null, column: string | null, cause: RegExp) {
  expect(await faultsOf(reading)).toMatchObject([{ row, column, message: expect.stringMatching(cause) }]);
}
