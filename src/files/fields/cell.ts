import type { Agreement } from '../../engine/agreement/agreement';
import type { Antenna, AntennaPattern, Carrier, Cell, EveryField, Technology } from '../../engine/types';
import { cellFaults, RANGES } from '../../engine/validate';
import type { Place } from '../file-error';
import { list, type Field } from '../table/field';
import { asNumber } from '../table/parsers';
import type { Row } from '../table/table';
import { ANTENNA, ANTENNA_TYPE, asText, readAntenna } from './antenna';
import { CARRIER_FIELDS, readCarrier, TECHNOLOGY } from './carrier';
import { POWER_FIELDS, readPower } from './power';

const PCI: Field = {
  name: 'pci',
  aliases: list(
    'physical cell id, physical cell identity, phys cell id, fysisk celle id, fysiskt cell id, fysisk cell id, pci psc, psc pci, pci sc',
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
  ANTENNA_TYPE,
];

/** What a row says that its pattern says too. `fitPattern` holds the two against each other. */
export interface BesidePattern extends Pick<Antenna, 'downtiltDeg' | 'beamwidthDeg' | 'verticalBeamwidthDeg'> {
  /** The cell's e.r.p. is still without the antenna's gain. */
  lacksGain: boolean;
}

export interface FileCell extends Cell, Place {
  name: string;
  patternName: string | null;
  besidePattern?: BesidePattern;
  /** Where its name was made from that of its sector. */
  sector?: string;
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

type Codes = Pick<EveryField<Cell>, 'pci' | 'scramblingCode'>;

/** A lone column of codes serves every technology. A zero in another technology's column is a blank. */
function readCodes(row: Row, { technology }: Carrier, isShared: boolean): Codes {
  const [pci, scramblingCode] = [row.optional(PCI, asNumber), row.optional(SCRAMBLING_CODE, asNumber)];
  const isLone = !(row.table.has(PCI) && row.table.has(SCRAMBLING_CODE));
  const [own, other] = technology === 'UMTS' ? [scramblingCode, pci || null] : [pci, scramblingCode || null];
  const [code, stray] = isLone ? [own ?? other, null] : [own, other];
  if (technology === 'UMTS') return { pci: stray, scramblingCode: code };
  if (technology === 'LTE' || technology === 'NR') {
    const isNrOnly = isShared && technology === 'LTE' && (code ?? 0) > RANGES.ltePci.max;
    return { pci: isNrOnly ? null : code, scramblingCode: stray };
  }
  // GSM's own code, the BSIC, changes no limit.
  return isLone ? { pci: null, scramblingCode: null } : { pci: pci || null, scramblingCode: stray };
}

/** Leaves in the antenna only what the pattern does not give. */
function takeBesidePattern(antenna: Antenna, lacksGain: boolean): BesidePattern | undefined {
  const { downtiltDeg, beamwidthDeg, verticalBeamwidthDeg } = antenna;
  Object.assign(antenna, {
    downtiltDeg: downtiltDeg ? null : downtiltDeg,
    beamwidthDeg: null,
    verticalBeamwidthDeg: null,
  });
  const saysMore = lacksGain || Boolean(downtiltDeg || beamwidthDeg || verticalBeamwidthDeg);
  return saysMore ? { downtiltDeg, beamwidthDeg, verticalBeamwidthDeg, lacksGain } : undefined;
}

/**
 * The row's cell, or two where LTE and NR share its carrier. They are held to the same rules as those sent to the API,
 * and are whole only if the row has no fault. They have no names yet.
 */
export function readCell(row: Row, agreements: readonly Agreement[], technology: Technology | null): FileCell[] {
  const { carriers, fieldOf } = readCarrier(row, technology);
  const power = readPower(row, carriers[0], row.peek(ANTENNA.pattern, asText) !== null);
  const codes = carriers.map((carrier) => readCodes(row, carrier, carriers.length > 1));
  const { antenna, patternName } = readAntenna(row);
  const besidePattern = patternName === null ? undefined : takeBesidePattern(antenna, power?.lacksGain ?? false);
  return carriers.map((carrier, at) => {
    const cell: FileCell & EveryField<Cell> = {
      name: '',
      row: row.row,
      technology: carrier.technology,
      centreMHz: carrier.centreMHz,
      bandwidthMHz: carrier.bandwidthMHz,
      frame: carrier.frame,
      ssbMHz: carrier.ssbMHz,
      erpDbw: power?.erpDbw ?? 0,
      pci: codes[at].pci,
      scramblingCode: codes[at].scramblingCode,
      antenna: at === 0 ? antenna : { ...antenna },
      patternName,
    };
    if (row.sheet !== undefined) cell.sheet = row.sheet;
    if (besidePattern) cell.besidePattern = besidePattern;
    const checked = patternName === null ? cell : { ...cell, antenna: { ...antenna, pattern: SOME_PATTERN } };
    row.adopt(cellFaults(checked, agreements), (fault) => {
      const [part, key] = fault.field;
      if (part === 'antenna') return ANTENNA[key as keyof Antenna];
      if (part === 'erpDbw' && power) return power.field;
      if (part !== 'pci' && part !== 'scramblingCode') return fieldOf(fault);
      // A code cannot be judged without its technology.
      if (row.hasFault(TECHNOLOGY)) return TECHNOLOGY;
      return !row.table.has(SCRAMBLING_CODE) || (part === 'pci' && row.table.has(PCI)) ? PCI : SCRAMBLING_CODE;
    });
    return cell;
  });
}
