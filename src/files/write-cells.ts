import {
  CELL_COLUMNS,
  EXPORT_COLUMNS,
  type ExportColumn,
  type ExportContext,
  type ExportRow,
  type Written,
} from './export/columns';
import { NORDIC, PLAIN, writeCsv } from './export/csv';
import type { ExportFormat, TemplateFormat } from './export/formats';
import { writeGeoJson } from './export/geojson';
import { writeXlsx } from './export/xlsx';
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

function writeTable(
  format: TemplateFormat,
  columns: readonly ExportColumn[],
  rows: readonly ExportRow[],
): Promise<Buffer> {
  return format === 'xlsx' ? writeXlsx(columns, rows) : writeCsv(columns, rows, format === 'csv' ? PLAIN : NORDIC);
}

/** Cells with their verdicts, in a form that `readCells` reads again. */
export async function writeCells(
  format: ExportFormat,
  rows: readonly ExportRow[],
  context: ExportContext,
): Promise<Written> {
  if (format === 'hcm') return writeHcm(rows, context);
  const bytes = await (format === 'geojson' ? writeGeoJson(rows) : writeTable(format, EXPORT_COLUMNS, rows));
  const tooLarge = `The file is larger than the ${MAX_FILE_BYTES / MEBIBYTE} MiB that can be read in again. For that, use XLSX.`;
  return { bytes, warnings: bytes.length > MAX_FILE_BYTES ? [tooLarge] : [] };
}

/** The columns of a cell file, with one made-up cell. */
export function writeTemplate(format: TemplateFormat): Promise<Buffer> {
  return writeTable(format, CELL_COLUMNS, [EXAMPLE]);
}
