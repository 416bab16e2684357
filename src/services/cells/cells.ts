import type { Agreement } from '../../engine/agreement/agreement';
import { fault, type Fault } from '../../engine/faults';
import { countryAt } from '../../engine/geography/geography';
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
  const { technology, centreMHz, bandwidthMHz, erpDbw, pci, scramblingCode } = cell;
  const { patternName, ...antenna } = cell.antenna;
  // The spread comes last. Before a new key, V8 gives each object a hidden class of its own, which triples its size.
  return { technology, centreMHz, bandwidthMHz, erpDbw, pci, scramblingCode, antenna: { pattern, ...antenna } };
}

export function namedCellFaults(cell: NamedCell, patterns: Patterns, agreement: Agreement): Fault[] {
  const { patternName } = cell.antenna;
  const pattern = patternOf(cell, patterns);
  const faults = [...textFaults('name', cell.name, 'name'), ...cellFaults(engineCell(cell, pattern?.cuts), agreement)];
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

export function siteFaults(location: Location, holder: LicenceHolder, { border }: Agreement): Fault[] {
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

/** See `StoredCell.shape`. A pattern counts by its values, not its name. */
export function shapeOf({ latitude, longitude }: Location, cell: Cell): string {
  const { erpDbw, antenna, ...carrierAndCodes } = cell;
  const { pattern } = antenna;
  if (pattern && !patternDigests.has(pattern)) patternDigests.set(pattern, digestOf(pattern));
  return digestOf({
    latitude,
    longitude,
    ...carrierAndCodes,
    ...antenna,
    pattern: pattern && patternDigests.get(pattern),
  });
}

export function carrierKeyOf(holderId: string, { technology, centreMHz, bandwidthMHz }: Carrier): string {
  return `${holderId} ${technology} ${centreMHz} ${bandwidthMHz}`;
}

export function parseCarrierKey(key: string): { holderId: string; carrier: Carrier } {
  const [holderId, technology, centreMHz, bandwidthMHz] = key.split(' ');
  return {
    holderId,
    carrier: { technology, centreMHz: Number(centreMHz), bandwidthMHz: Number(bandwidthMHz) } as Carrier,
  };
}
