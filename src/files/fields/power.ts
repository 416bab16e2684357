import { rangeFaults } from '../../engine/faults';
import type { Carrier } from '../../engine/types';
import { RANGES } from '../../engine/validate';
import { quote } from '../file-error';
import { list, type Field, type Has } from '../table/field';
import { asNumber } from '../table/parsers';
import type { Parser, Row } from '../table/table';
import { denoise } from '../values/numbers';
import { ANTENNA } from './antenna';
import { DECIBELS, DIPOLE_GAIN_DBI, GAIN_UNITS, LTE_BANDWIDTHS_MHZ, POWER_UNITS } from './units';

/** Two figures that are each rounded to 0.1 dB. */
const TOLERANCE_DB = 0.1;
const POWER = { units: POWER_UNITS, plausible: RANGES.erpDbw, tolerance: TOLERANCE_DB, spare: true };
const LOSS_RANGE = { min: 0, max: 30, unit: 'dB' };
const GAIN_RANGE = { min: -20, max: 50, unit: 'dBd' };
const PORTS_RANGE = { min: 1, max: 128, whole: true };
const SUBCARRIERS_PER_BLOCK = 12;

export const ERP: Field = {
  ...POWER,
  name: 'erp',
  aliases: list('max erp, erp max, power erp, erp power, effective radiated power, effekt erp, utstrålt effekt erp'),
};
export const EIRP: Field = {
  ...POWER,
  name: 'eirp',
  aliases: list('max eirp, eirp max, power eirp, eirp power, effekt eirp, utstrålt effekt eirp'),
};
export const CONDUCTED: Field = {
  ...POWER,
  name: 'tx_power',
  aliases:
    list(`power, conducted, conducted power, transmit power, transmitter power, output power, effekt, sendereffekt,
    sendeeffekt, utgangseffekt, sändareffekt, sändeffekt, uteffekt`),
  vagueAliases: list('max power, max tx power, maximum power, total power, pa power, maks effekt, max effekt'),
};
/** LTE's reference signal, in one subcarrier of one port. */
const REFERENCE_SIGNAL: Field = {
  ...POWER,
  name: 'rs_power',
  aliases: list('reference signal power, crs power, rs epre, epre, rs epre per port, rs power per port'),
};
const PORTS: Field = {
  name: 'ports',
  aliases: list(`antenna ports, tx ports, number of ports, number of antenna ports, number of transmission antennas,
    number of transmission antenna ports, mimo, porter, antenneporter, portar, antennportar`),
  firstAliasWins: true,
};
export const GAIN: Field = {
  name: 'antenna_gain',
  aliases:
    list(`gain, antennegevinst, antenneforsterkning, antennevinning, forsterkning, antennvinst, antennförstärkning,
    förstärkning`),
  units: GAIN_UNITS,
  plausible: GAIN_RANGE,
  tolerance: TOLERANCE_DB,
  spare: true,
};
export const FEEDER_LOSS: Field = {
  name: 'feeder_loss',
  aliases: list('cable loss, loss, losses, kabeltap, matetap, matertap, kabelförlust, matarförlust, kabeldämpning'),
  vagueAliases: list('transmission losses, transmission loss, total losses, total loss, feeder losses'),
  units: [DECIBELS],
  bare: 'first-unit',
  plausible: LOSS_RANGE,
  spare: true,
};

export const POWER_FIELDS = [ERP, EIRP, CONDUCTED, REFERENCE_SIGNAL, PORTS, GAIN, FEEDER_LOSS];

const NEEDS_PORTS =
  'ports, the count of antenna ports, which a reference-signal power needs. Give it with --set ports=N';

export function powerLacks(has: Has): string[] {
  if (has(ERP) || has(EIRP)) return [];
  if (!has(CONDUCTED) && !has(REFERENCE_SIGNAL))
    return ['the power: erp or eirp with a unit, as in erp_dbw, or tx_power with antenna_gain'];
  const gain =
    'antenna_gain_dbi or antenna_gain_dbd, which a conducted power needs. A radiated power is named erp or eirp';
  return [...(has(GAIN) || has(ANTENNA.pattern) ? [] : [gain]), ...(has(CONDUCTED) || has(PORTS) ? [] : [NEEDS_PORTS])];
}

/** An e.r.p. and the field that gave it. */
export interface Power {
  erpDbw: number;
  field: Field;
  /** It is that of a dipole, until the gain of the cell's pattern is added. */
  lacksGain?: boolean;
}

/** Of `4x2` and `4T4R`, the first number is the transmitter's. */
const asPorts: Parser<number> = (value, column) => {
  const count = /^(\d+) ?(?:x ?\d+|T(?:\d+R)?)$/i.exec(String(value))?.[1];
  return count ? Number(count) : asNumber(value, column);
};

/** Every subcarrier of every port is taken to be as strong as the reference signal. */
function fromReferenceSignal(row: Row, { technology, bandwidthMHz }: Carrier): number | null {
  const signalDbw = row.optional(REFERENCE_SIGNAL, asNumber);
  if (signalDbw === null) return null;
  const ports = row.table.has(PORTS)
    ? row.required(PORTS, asPorts)
    : row.fault(PORTS, `There is no column for ${NEEDS_PORTS}.`);
  row.adopt(rangeFaults([], ports, PORTS_RANGE), () => PORTS);
  const [blocks] = [...LTE_BANDWIDTHS_MHZ].find(([, megahertz]) => megahertz === bandwidthMHz) ?? [];
  if (technology !== 'LTE' || blocks === undefined)
    return row.fault(
      REFERENCE_SIGNAL,
      "Only for LTE of 1.4 to 20 MHz does it give the carrier's power. Give that instead.",
    );
  if (ports === null || row.hasFault(PORTS)) return null;
  row.table.note('A reference-signal power was multiplied by the count of subcarriers and of ports.');
  return signalDbw + 10 * Math.log10(SUBCARRIERS_PER_BLOCK * blocks * ports);
}

function fromConducted(row: Row, carrier: Carrier, hasPattern: boolean, radiated: Power | undefined): Power | null {
  const totalDbw = row.optional(CONDUCTED, asNumber);
  const hasOther = radiated !== undefined || row.hasFault(ERP, EIRP, CONDUCTED);
  const powerDbw = totalDbw ?? (hasOther ? null : fromReferenceSignal(row, carrier));
  if (powerDbw === null) return null;
  const gainDbd = radiated || hasPattern ? row.optional(GAIN, asNumber) : row.required(GAIN, asNumber);
  const lossDb = row.optional(FEEDER_LOSS, asNumber);
  row.adopt(rangeFaults([], gainDbd, GAIN_RANGE), () => GAIN);
  row.adopt(rangeFaults([], lossDb, LOSS_RANGE), () => FEEDER_LOSS);
  if ((gainDbd === null && radiated) || row.hasFault(GAIN, FEEDER_LOSS)) return null;
  const erpDbw = denoise(powerDbw + (gainDbd ?? 0) - (lossDb ?? 0));
  if (lossDb === null) {
    // The loss that is not given may explain a lower e.r.p., but never a higher one.
    if (radiated && radiated.erpDbw <= erpDbw) return null;
    row.table.note('Where a conducted power has no feeder loss, none was deducted. That gives the highest e.r.p.');
  }
  if (gainDbd === null) row.table.note("Where a conducted power has no gain, that of the cell's pattern was used.");
  return { erpDbw, field: totalDbw === null ? REFERENCE_SIGNAL : CONDUCTED, lacksGain: gainDbd === null };
}

export function readPower(row: Row, carrier: Carrier, hasPattern: boolean): Power | null {
  const powers: Power[] = [];
  const erpDbw = row.optional(ERP, asNumber);
  const eirpDbw = row.optional(EIRP, asNumber);
  if (erpDbw !== null) powers.push({ erpDbw, field: ERP });
  if (eirpDbw !== null) powers.push({ erpDbw: denoise(eirpDbw - DIPOLE_GAIN_DBI), field: EIRP });
  const conducted = fromConducted(row, carrier, hasPattern, powers[0]);
  if (conducted) powers.push(conducted);
  if (powers.length === 0) return row.missing(...POWER_FIELDS);

  const [first] = powers;
  const other = powers.find((power) => Math.abs(power.erpDbw - first.erpDbw) > TOLERANCE_DB + 1e-9);
  if (!other) return first;
  const stated = `${first.erpDbw.toFixed(2)} dBW from column ${quote(row.headerOf(first.field))}`;
  return row.fault(other.field, `It gives an e.r.p. of ${other.erpDbw.toFixed(2)} dBW, which contradicts ${stated}.`);
}
