import type { Agreement } from '../../engine/agreement/agreement';
import { plainCell } from '../../engine/cell-fields';
import { fault, type Fault } from '../../engine/faults';
import { countryAt } from '../../engine/geography/geography';
import { carrierText, frameOf, parseCarrierText } from '../../engine/spectrum';
import { COUNTRY_NAMES, type AntennaPattern, type Carrier, type Cell, type Location } from '../../engine/types';
import { cellFaults, locationFaults, textFaults } from '../../engine/validate';
import type { LicenceHolder } from '../../entities/licences';
import type { NamedAntenna, StoredPattern } from '../../entities/station';
import { digestOf } from '../digest';

/** A cell as users state it, and as it is stored. */
export interface NamedCell extends Omit<Cell, 'antenna'> {
  name?: string | null;
  antenna: NamedAntenna;
}

/** A holder's patterns by name. */
export type Patterns = ReadonlyMap<string, StoredPattern>;

export function patternOf({ antenna }: NamedCell, patterns: Patterns): StoredPattern | null {
  return (antenna.patternName != null && patterns.get(antenna.patternName)) || null;
}

/** As the engine takes it: plain data, with the pattern spelt out and nothing else. */
export function engineCell(cell: NamedCell, pattern: AntennaPattern | null | undefined): Cell {
  const { patternName, ...antenna } = cell.antenna;
  // The spread comes last. Before a new key, V8 gives each object a hidden class of its own, which triples its size.
  return plainCell(cell, { pattern, ...antenna });
}

export function namedCellFaults(cell: NamedCell, patterns: Patterns, agreements: readonly Agreement[]): Fault[] {
  const { patternName } = cell.antenna;
  const pattern = patternOf(cell, patterns);
  const faults = [...textFaults('name', cell.name, 'name'), ...cellFaults(engineCell(cell, pattern?.cuts), agreements)];
  if (patternName != null && !pattern) {
    faults.push(
      fault(
        ['antenna', 'patternName'],
        `The holder has no antenna pattern named "${patternName.slice(0, 200)}".`,
        'NOT_FOUND',
      ),
    );
  }
  return faults;
}

export function siteFaults(location: Location, holder: LicenceHolder, border: Agreement['border']): Fault[] {
  const faults = locationFaults(location).map((each) => ({ ...each, field: ['location', ...each.field] }));
  if (faults.length > 0) return faults;
  const country = countryAt(location, border);
  if (country === holder.country) return [];
  const where = country ? `in ${COUNTRY_NAMES[country]}` : 'outside both countries';
  return [
    fault(
      'location',
      `Lies ${where}, but ${holder.name} holds licences in ${COUNTRY_NAMES[holder.country]}.`,
      'WRONG_COUNTRY',
    ),
  ];
}

const patternDigests = new WeakMap<AntennaPattern, string>();

/** A pattern counts by its losses, and not by its name or frequency. */
export function patternDigestOf(pattern: AntennaPattern): string {
  const { horizontalLossDb, verticalLossDb } = pattern;
  if (!patternDigests.has(pattern)) patternDigests.set(pattern, digestOf({ horizontalLossDb, verticalLossDb }));
  return patternDigests.get(pattern) as string;
}

/** See `StoredCell.shape`. */
export function shapeOf({ latitude, longitude }: Location, cell: Cell): string {
  const { erpDbw, antenna, ...carrierAndCodes } = cell;
  const { pattern } = antenna;
  return digestOf({
    latitude,
    longitude,
    ...carrierAndCodes,
    frame: frameOf(cell),
    ...antenna,
    pattern: pattern && patternDigestOf(pattern),
  });
}

export function carrierKeyOf(holderId: string, carrier: Carrier): string {
  return `${holderId} ${carrierText(carrier)}`;
}

/** A carrier on which a holder has cells. */
export interface HeldCarrier {
  carrierKey: string;
  holderId: string;
  carrier: Carrier;
}

export function parseCarrierKey(carrierKey: string): HeldCarrier {
  const at = carrierKey.indexOf(' ');
  return { carrierKey, holderId: carrierKey.slice(0, at), carrier: parseCarrierText(carrierKey.slice(at + 1)) };
}
