import { chunksOf, joined, type Batches, type TextLayout } from './export/chunks';
import { CELL_COLUMNS, EXPORT_COLUMNS, type ExportContext, type ExportRow, type Written } from './export/columns';
import { csvLayout, NORDIC, PLAIN, writeCsv } from './export/csv';
import type { ExportFormat, TemplateFormat } from './export/formats';
import { GEOJSON_LAYOUT } from './export/geojson';
import { xlsxChunks } from './export/xlsx';
import { writeHcm } from './hcm/write';
import { MAX_FILE_BYTES, MEBIBYTE } from './limits';

export { EXPORT_FORMAT_NAMES, EXPORT_FORMATS, formatOfPath, type ExportFormat } from './export/formats';
export type { ExportContext, ExportRow, Written };

const EXAMPLE: ExportRow = {
  station: 'Example',
  country: 'NO',
  location: { latitude: 59.1248, longitude: 11.3875 },
  cell: {
    name: '1',
    technology: 'LTE',
    centreMHz: 1815,
    bandwidthMHz: 10,
    erpDbw: 28.5,
    pci: 101,
    antenna: { heightM: 30, azimuthDeg: 330, beamwidthDeg: 65, verticalBeamwidthDeg: 7, downtiltDeg: 4 },
    patternName: null,
  },
  verdict: null,
};

const TEXT_LAYOUTS = {
  csv: csvLayout(EXPORT_COLUMNS, PLAIN),
  'csv-nordic': csvLayout(EXPORT_COLUMNS, NORDIC),
  geojson: GEOJSON_LAYOUT,
};
const ROWS_SAMPLED_FOR_SIZE = 200;

export interface CellSource {
  batches: Batches;
  /** How many rows to expect. */
  cellCount: number;
  /** Some of the rows, to tell how large the file will be. */
  sample: readonly ExportRow[];
}

/** The warnings are complete before the first chunk, so that they can go in an HTTP header. */
export interface CellStream {
  chunks: AsyncIterable<Buffer> | Iterable<Buffer>;
  warnings: string[];
}

function sizeWarnings({ textOf }: TextLayout, { sample, cellCount }: CellSource): string[] {
  const rows = sample.slice(0, ROWS_SAMPLED_FOR_SIZE);
  const bytesPerRow = Buffer.byteLength(rows.map(textOf).join('')) / Math.max(rows.length, 1);
  if (bytesPerRow * cellCount <= MAX_FILE_BYTES) return [];
  return [
    `The file is larger than the ${MAX_FILE_BYTES / MEBIBYTE} MiB that can be read in again. For that, use XLSX.`,
  ];
}

async function* withCredit(
  batches: Batches,
  { terrainCredits = [] }: ExportContext,
): AsyncGenerator<readonly ExportRow[]> {
  let terrainCredit = terrainCredits.join(' ');
  for await (const rows of batches) {
    yield terrainCredit && rows.length > 0 ? rows.with(0, { ...rows[0], terrainCredit }) : rows;
    if (rows.length > 0) terrainCredit = '';
  }
}

/** Cells with their verdicts, in a form that `readCells` reads again. A batch is asked for when its bytes are. */
export async function streamCells(
  format: ExportFormat,
  source: CellSource,
  context: ExportContext,
): Promise<CellStream> {
  if (format === 'hcm') return writeHcm(source.batches, context);
  const batches = withCredit(source.batches, context);
  if (format === 'xlsx') return { chunks: xlsxChunks(EXPORT_COLUMNS, batches), warnings: [] };
  const layout = TEXT_LAYOUTS[format];
  return { chunks: chunksOf(layout, batches), warnings: sizeWarnings(layout, source) };
}

/** The same, for rows that are all at hand. */
export async function writeCells(
  format: ExportFormat,
  rows: readonly ExportRow[],
  context: ExportContext,
): Promise<Written> {
  const { chunks, warnings } = await streamCells(
    format,
    { batches: [rows], cellCount: rows.length, sample: rows },
    context,
  );
  return { bytes: await joined(chunks), warnings };
}

/** The columns of a cell file, with one made-up cell. */
export function writeTemplate(format: TemplateFormat): Promise<Buffer> {
  return format === 'xlsx'
    ? joined(xlsxChunks(CELL_COLUMNS, [[EXAMPLE]]))
    : writeCsv(CELL_COLUMNS, [EXAMPLE], format === 'csv' ? PLAIN : NORDIC);
}
