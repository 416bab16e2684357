import type { Agreement } from '../../engine/agreement/agreement';
import { shownMarginDb } from '../../engine/agreement/margins';
import type { LimitCheck, Verdict } from '../../engine/agreement/verdict-types';
import type { Day } from '../../engine/days';
import type { Cell, Country, Location } from '../../engine/types';
import { channelOf } from '../values/channels';
import { readsTwoWays } from '../values/numbers';
import { guardFormula, unguardFormula } from '../values/value';

export interface ExportRow {
  station: string;
  externalId?: string | null;
  cell: Cell & { name: string; patternName: string | null };
  country: Country;
  location: Location;
  holderCode?: string;
  verdict: Verdict | null;
  /** Set on a file's first row, by the writer. */
  terrainCredit?: string;
}

export interface ExportContext {
  on: Day;
  /** For HCM's uplink frequencies and preferential codes: every version of every agreement. That of 2016 by default. */
  agreements?: readonly Agreement[];
  /** In place of those, for a file whose cells all fall under this one. */
  agreement?: Agreement;
  /** What the terrain behind the verdicts asks to have said. */
  terrainCredits?: readonly string[];
  originCountry?: Country;
  contactEmail?: string | null;
  reference?: string | null;
}

export interface Written {
  bytes: Buffer;
  /** What the format could not hold. */
  warnings: string[];
}

export type ExportValue = string | number | readonly number[] | null | undefined;

export interface ExportColumn<Row = ExportRow> {
  header: string;
  valueOf(row: Row): ExportValue;
}

function columns(values: Record<string, ExportColumn['valueOf']>): ExportColumn[] {
  return Object.entries(values).map(([header, valueOf]) => ({ header, valueOf }));
}

/** In full, and with a fourth decimal where three would read two ways. */
export function formatNumber(value: number, decimalMark = '.'): string {
  const text = String(value);
  return (readsTwoWays(text) ? `${text}0` : text).replace('.', decimalMark);
}

export function hundredths(value: number | null | undefined): number | null {
  return value == null ? null : Math.round(value * 100) / 100 + 0;
}

export function tightestCheck(verdict: Verdict | null): LimitCheck | undefined {
  return verdict?.checks.find((check) => check.marginDb === verdict.marginDb);
}

/** All that a verdict depends on, unrounded, so that an export gives the same verdicts when it is read again. */
export const CELL_COLUMNS = columns({
  station: (row) => row.station,
  cell: ({ cell }) => cell.name,
  latitude: ({ location }) => location.latitude,
  longitude: ({ location }) => location.longitude,
  technology: ({ cell }) => cell.technology,
  centre_mhz: ({ cell }) => cell.centreMHz,
  bandwidth_mhz: ({ cell }) => cell.bandwidthMHz,
  erp_dbw: ({ cell }) => cell.erpDbw,
  antenna_height_m: ({ cell }) => cell.antenna.heightM,
  pci: ({ cell }) => cell.pci,
  scrambling_code: ({ cell }) => cell.scramblingCode,
  azimuth_deg: ({ cell }) => cell.antenna.azimuthDeg,
  beamwidth_deg: ({ cell }) => cell.antenna.beamwidthDeg,
  vertical_beamwidth_deg: ({ cell }) => cell.antenna.verticalBeamwidthDeg,
  downtilt_deg: ({ cell }) => cell.antenna.downtiltDeg,
  mechanical_tilt_deg: ({ cell }) => cell.antenna.mechanicalTiltDeg,
  effective_heights_m: ({ cell }) => cell.antenna.effectiveHeightsM,
  antenna_pattern: ({ cell }) => cell.patternName,
  horizontal_code: ({ cell }) => cell.antenna.horizontalCode,
  vertical_code: ({ cell }) => cell.antenna.verticalCode,
  frame: ({ cell }) => cell.frame,
  ssb_mhz: ({ cell }) => cell.ssbMHz,
  external_id: (row) => row.externalId,
});

/** The reader checks these against the rest. */
const CHECKED_COLUMNS = columns({
  country: (row) => row.country,
  holder: (row) => row.holderCode,
  channel: ({ cell }) => channelOf(cell.technology, cell.centreMHz),
});

/** The reader passes over these. */
export const VERDICT_COLUMNS = columns({
  status: ({ verdict }) => verdict?.status,
  provisional: ({ verdict }) => verdict && (verdict.provisional ? 'yes' : 'no'),
  margin_db: ({ verdict }) => shownMarginDb(verdict?.marginDb),
  worst_case_margin_db: ({ verdict }) => shownMarginDb(verdict?.worstCaseMarginDb),
  highest_free_erp_dbw: ({ verdict }) => verdict?.maxErpDbw,
  rule: ({ verdict }) => tightestCheck(verdict)?.rule,
  line_km: ({ verdict }) => tightestCheck(verdict)?.lineKm,
  limit_dbuv_m: ({ verdict }) => hundredths(tightestCheck(verdict)?.limitDbuVm),
  field_strength_dbuv_m: ({ verdict }) => hundredths(tightestCheck(verdict)?.fieldStrengthDbuVm),
  border_field_strength_dbuv_m: ({ verdict }) => hundredths(verdict?.exposures[0]?.fieldStrengthDbuVm),
  assumptions: ({ verdict }) => verdict?.assumptions.map(({ code }) => code).join(' '),
  verdict_on: ({ verdict }) => verdict?.on,
  agreement: ({ verdict }) => verdict?.governingAgreement?.name,
  terrain_credit: (row) => row.terrainCredit,
});

/** A script may find a column by its place, so those that the first release lacked come last, in this order. */
const APPENDED = ['frame', 'ssb_mhz', 'external_id', 'channel', 'agreement', 'terrain_credit'];

export const EXPORT_COLUMNS = [...CELL_COLUMNS, ...CHECKED_COLUMNS, ...VERDICT_COLUMNS].sort(
  (a, b) => APPENDED.indexOf(a.header) - APPENDED.indexOf(b.header),
);

/** For a format that runs no formulas. The reader takes off a guarding apostrophe in any format, so a real one is doubled. */
export function typedText(value: string | readonly number[]): string {
  if (typeof value !== 'string') return value.map((each) => formatNumber(each)).join(' ');
  return unguardFormula(value) === value ? value : guardFormula(value);
}
