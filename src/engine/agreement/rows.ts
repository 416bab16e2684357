// Which row of an agreement's table a neighbour's use selects.
import { frameOf, isCovered, spanOf, spanOfRange, ssbKhzOf, toKhz } from '../spectrum';
import { TECHNOLOGIES, type Carrier, type Country, type Technology } from '../types';
import type { Agreement, Row } from './agreement';

/** What the rows' conditions ask of the cell alone. */
export interface CellFacts {
  technology: Technology;
  preferentialCode: boolean;
  preferentialFrequency: boolean;
}

/** What they ask of a use, as it relates to the cell. */
export interface UseFacts {
  technology: Technology;
  sameCentre: boolean;
  synchronised: boolean;
  sameSsb: boolean;
}

const EITHER = [false, true];

/** Every way in which a use can relate to a cell. */
const ANY_USE: UseFacts[] = TECHNOLOGIES.flatMap((technology) =>
  EITHER.flatMap((sameCentre) =>
    EITHER.flatMap((synchronised) => EITHER.map((sameSsb) => ({ technology, sameCentre, synchronised, sameSsb }))),
  ),
);

function holds(wanted: boolean | undefined, fact: boolean): boolean {
  return (wanted ?? fact) === fact;
}

export function isOnPreferentialFrequency(agreement: Agreement, country: Country, carrier: Carrier): boolean {
  const ranges = agreement.preferentialFrequencies?.ranges ?? [];
  return isCovered(spanOf(carrier), ranges.filter((range) => range.country === country).map(spanOfRange));
}

/** In the table's order. The last row has no conditions, so it is always among them. */
export function rowsForCell({ rows }: Agreement, cell: CellFacts): Row[] {
  return rows.filter(
    ({ when }) =>
      (when.technologies?.includes(cell.technology) ?? true) &&
      holds(when.preferentialCode, cell.preferentialCode) &&
      holds(when.preferentialFrequency, cell.preferentialFrequency),
  );
}

function fitsUse({ when }: Row, use: UseFacts): boolean {
  return (
    (when.neighbourTechnologies?.includes(use.technology) ?? true) &&
    holds(when.sameCentre, use.sameCentre) &&
    holds(when.synchronised, use.synchronised) &&
    holds(when.sameSsb, use.sameSsb)
  );
}

function firstFitting(rows: readonly Row[], use: UseFacts): Row {
  return rows.find((row) => fitsUse(row, use)) as Row;
}

/** For a part of the carrier that meets no declared use: the first row with no condition on the neighbour. */
export function rowForNoUse(rows: readonly Row[]): Row {
  const asksOfNeighbour = ({ when }: Row): boolean =>
    [when.neighbourTechnologies, when.sameCentre, when.synchronised, when.sameSsb].some((each) => each !== undefined);
  return rows.find((row) => !asksOfNeighbour(row)) as Row;
}

/** Those that any use, or the lack of one, could select. */
export function selectableRows(rows: readonly Row[]): Row[] {
  return [...new Set([...ANY_USE.map((use) => firstFitting(rows, use)), rowForNoUse(rows)])];
}

export interface RowChoice {
  row: Row;
  /** Those that the use would select if an unknown frame or SSB were otherwise. */
  alternatives: Row[];
  /** A row asks for the frame or the SSB, and the cell or the use states none. */
  frameUnknown: boolean;
  ssbUnknown: boolean;
}

/** Without both frames the two are not synchronised, and without both SSBs those count as the same. */
export function chooseRow(rows: readonly Row[], carrier: Carrier, use: Carrier): RowChoice {
  const framesStated = carrier.frame != null && use.frame != null;
  const ssbsStated = carrier.ssbMHz != null && use.ssbMHz != null;
  const assumed: UseFacts = {
    technology: use.technology,
    sameCentre: toKhz(use.centreMHz) === toKhz(carrier.centreMHz),
    synchronised: framesStated && frameOf(carrier) === frameOf(use),
    sameSsb: !ssbsStated || ssbKhzOf(carrier) === ssbKhzOf(use),
  };
  const readings = (framesStated ? [assumed.synchronised] : EITHER).flatMap((synchronised) =>
    (ssbsStated ? [assumed.sameSsb] : EITHER).map((sameSsb) => ({ ...assumed, synchronised, sameSsb })),
  );
  const row = firstFitting(rows, assumed);
  const inQuestion = rows.filter((each) => readings.some((reading) => fitsUse(each, reading)));
  return {
    row,
    alternatives: readings.map((reading) => firstFitting(rows, reading)).filter((each) => each !== row),
    frameUnknown: !framesStated && inQuestion.some(({ when }) => when.synchronised !== undefined),
    ssbUnknown: !ssbsStated && inQuestion.some(({ when }) => when.sameSsb !== undefined),
  };
}
