// A remedy plan as a list of changes, for a planning tool to take back.
import { shownMarginDb } from '../engine/agreement/margins';
import type { RemedyField, SettingChange } from '../engine/remedies/changes';
import type { StationStep } from '../engine/remedies/plan-types';
import { joined } from './export/chunks';
import { hundredths, type ExportColumn } from './export/columns';
import { NORDIC, PLAIN, writeCsv } from './export/csv';
import type { TemplateFormat } from './export/formats';
import { xlsxChunks } from './export/xlsx';

export type StepFormat = TemplateFormat;

export interface NamedStep extends Omit<StationStep, 'cellIndex' | 'movesWith' | 'reach'> {
  stationName: string;
  cellName: string;
}

/** As a file of cells names them. */
const HEADERS: Record<RemedyField, string> = {
  pci: 'pci',
  scramblingCode: 'scrambling_code',
  'antenna.downtiltDeg': 'downtilt_deg',
  'antenna.mechanicalTiltDeg': 'mechanical_tilt_deg',
  'antenna.azimuthDeg': 'azimuth_deg',
  'antenna.heightM': 'antenna_height_m',
  erpDbw: 'erp_dbw',
};

type Row = { step: NamedStep; change?: SettingChange };

const COLUMNS: ExportColumn<Row>[] = [
  { header: 'station', valueOf: ({ step }) => step.stationName },
  { header: 'cell', valueOf: ({ step }) => step.cellName },
  { header: 'action', valueOf: ({ step }) => step.action },
  { header: 'setting', valueOf: ({ change }) => change && HEADERS[change.field] },
  { header: 'from', valueOf: ({ change }) => change?.from },
  { header: 'to', valueOf: ({ change }) => change?.to },
  { header: 'fails_from', valueOf: ({ step }) => step.failsFrom },
  { header: 'margin_before_db', valueOf: ({ step }) => shownMarginDb(step.marginBeforeDb) },
  { header: 'margin_db', valueOf: ({ step }) => shownMarginDb(step.marginDb) },
  {
    header: 'lost_percent',
    valueOf: ({ step }) => (step.lostShare === null ? null : hundredths(100 * step.lostShare)),
  },
  { header: 'description', valueOf: ({ step }) => step.description },
];

/** One row for each changed setting, and one for each cell that is left to coordination. */
export function writeSteps(format: StepFormat, steps: readonly NamedStep[]): Promise<Buffer> {
  const rows = steps.flatMap((step): Row[] =>
    step.changes.length === 0 ? [{ step }] : step.changes.map((change) => ({ step, change })),
  );
  return format === 'xlsx'
    ? joined(xlsxChunks(COLUMNS, [rows]))
    : writeCsv(COLUMNS, rows, format === 'csv' ? PLAIN : NORDIC);
}
