import type { Agreement } from '../../engine/agreement/agreement';
import type { Antenna, AntennaPattern, Cell, Technology } from '../../engine/types';
import { cellFaults, RANGES } from '../../engine/validate';
import { list, type Field } from '../table/field';
import { asNumber } from '../table/parsers';
import type { Row } from '../table/table';
import { ANTENNA, readAntenna } from './antenna';
import { CARRIER_FIELDS, readCarrier, TECHNOLOGY } from './carrier';
import { POWER_FIELDS, readPower } from './power';

const PCI: Field = {
  name: 'pci',
  aliases: list(
    'physical cell id, physical cell identity, phys cell id, fysisk celle id, fysiskt cell id, fysisk cell id',
  ),
  plausible: RANGES.nrPci,
};
const SCRAMBLING_CODE: Field = {
  name: 'scrambling_code',
  aliases: list('primary scrambling code, psc, sc, scramblingkode, scramblingkod, skramblingskode, skramblingskod'),
  plausible: RANGES.scramblingCode,
};
/** The caller resolves a pattern's name. Until then, any pattern shows which other columns clash with one. */
const SOME_PATTERN: AntennaPattern = { horizontalLossDb: [0], verticalLossDb: [0] };

export const CELL_FIELDS: Field[] = [
  ...CARRIER_FIELDS,
  ...POWER_FIELDS,
  PCI,
  SCRAMBLING_CODE,
  ...Object.values(ANTENNA),
];

export interface FileCell extends Cell {
  name: string;
  row: number;
  patternName: string | null;
}

/** HCM has no field for the technology, but the kind of code in its remarks shows it. */
export function technologyOfCode(row: Row, given: Technology | null): Technology | null {
  if (row.isFilled(TECHNOLOGY)) return given;
  if (row.isFilled(SCRAMBLING_CODE)) return 'UMTS';
  if (!row.isFilled(PCI) || given === 'LTE' || given === 'NR') return given;
  row.table.note(
    'Records that give a PCI but no technology were read as LTE, as in Annex 3. For NR, use --technology.',
  );
  return 'LTE';
}

/** Holds the cell to the same rules as one sent to the API. It is whole only if the row has no fault. */
export function readCell(row: Row, name: string, agreement: Agreement, technology: Technology | null): FileCell {
  const { carrier, fieldOf } = readCarrier(row, technology);
  const power = readPower(row);
  const { antenna, patternName } = readAntenna(row);
  const cell: FileCell = {
    name,
    row: row.number,
    technology: carrier.technology,
    centreMHz: carrier.centreMHz,
    bandwidthMHz: carrier.bandwidthMHz,
    erpDbw: power?.erpDbw ?? 0,
    pci: row.optional(PCI, asNumber),
    scramblingCode: row.optional(SCRAMBLING_CODE, asNumber),
    antenna,
    patternName,
  };
  const checked = patternName === null ? cell : { ...cell, antenna: { ...antenna, pattern: SOME_PATTERN } };
  row.adopt(cellFaults(checked, [agreement]), (fault) => {
    const [part, key] = fault.field;
    if (part === 'antenna') return ANTENNA[key as keyof Antenna];
    if (part === 'erpDbw' && power) return power.field;
    if (part !== 'pci' && part !== 'scramblingCode') return fieldOf(fault);
    // A code cannot be judged without its technology.
    return row.hasFault(TECHNOLOGY) ? TECHNOLOGY : part === 'pci' ? PCI : SCRAMBLING_CODE;
  });
  return cell;
}
