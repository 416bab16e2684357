import { rangeFaults } from '../../engine/faults';
import { RANGES } from '../../engine/validate';
import { quote } from '../file-error';
import { list, type Field } from '../table/field';
import { asNumber } from '../table/parsers';
import type { Row } from '../table/table';
import { denoise } from '../values/numbers';
import { DECIBELS, DIPOLE_GAIN_DBI, GAIN_UNITS, POWER_UNITS } from './units';

/** Two figures that are each rounded to 0.1 dB. */
const TOLERANCE_DB = 0.1;
const POWER = { units: POWER_UNITS, plausible: RANGES.erpDbw, tolerance: TOLERANCE_DB, spare: true };
const LOSS_RANGE = { min: 0, max: 30, unit: 'dB' };
const GAIN_RANGE = { min: -20, max: 50, unit: 'dBd' };

const ERP: Field = {
  ...POWER,
  name: 'erp',
  aliases: list('max erp, erp max, power erp, erp power, effective radiated power, effekt erp, utstrålt effekt erp'),
};
const EIRP: Field = {
  ...POWER,
  name: 'eirp',
  aliases: list('max eirp, eirp max, power eirp, eirp power, effekt eirp'),
};
const CONDUCTED: Field = {
  ...POWER,
  name: 'tx_power',
  aliases:
    list(`power, conducted, conducted power, transmit power, transmitter power, output power, effekt, sendereffekt,
    sendeeffekt, utgangseffekt, sändareffekt, sändeffekt, uteffekt`),
};
const GAIN: Field = {
  name: 'antenna_gain',
  aliases:
    list(`gain, antennegevinst, antenneforsterkning, antennevinning, forsterkning, antennvinst, antennförstärkning,
    förstärkning`),
  units: GAIN_UNITS,
  plausible: GAIN_RANGE,
  tolerance: TOLERANCE_DB,
  spare: true,
};
const FEEDER_LOSS: Field = {
  name: 'feeder_loss',
  aliases: list('cable loss, loss, losses, kabeltap, matetap, matertap, kabelförlust, matarförlust, kabeldämpning'),
  units: [DECIBELS],
  bare: 'first-unit',
  plausible: LOSS_RANGE,
  spare: true,
};

export const POWER_FIELDS = [ERP, EIRP, CONDUCTED, GAIN, FEEDER_LOSS];

export function powerLacks(has: (field: Field) => boolean): string[] {
  if (has(ERP) || has(EIRP) || (has(CONDUCTED) && has(GAIN))) return [];
  return has(CONDUCTED)
    ? ['antenna_gain_dbi or antenna_gain_dbd, which a conducted power needs. A radiated power is named erp or eirp']
    : ['the power: erp or eirp with a unit, as in erp_dbw, or tx_power with antenna_gain'];
}

/** An e.r.p. and the field that gave it. */
export interface Power {
  erpDbw: number;
  field: Field;
}

function fromConducted(row: Row, radiated: Power | undefined): Power | null {
  const powerDbw = row.optional(CONDUCTED, asNumber);
  if (powerDbw === null) return null;
  const gainDbd = radiated ? row.optional(GAIN, asNumber) : row.required(GAIN, asNumber);
  const lossDb = row.optional(FEEDER_LOSS, asNumber);
  row.adopt(rangeFaults([], gainDbd, GAIN_RANGE), () => GAIN);
  row.adopt(rangeFaults([], lossDb, LOSS_RANGE), () => FEEDER_LOSS);
  if (gainDbd === null || row.hasFault(GAIN, FEEDER_LOSS)) return null;
  const erpDbw = denoise(powerDbw + gainDbd - (lossDb ?? 0));
  if (lossDb === null) {
    // The loss that is not given may explain a lower e.r.p., but never a higher one.
    if (radiated && radiated.erpDbw <= erpDbw) return null;
    row.table.note('Where a conducted power has no feeder loss, none was deducted. That gives the highest e.r.p.');
  }
  return { erpDbw, field: CONDUCTED };
}

export function readPower(row: Row): Power | null {
  const powers: Power[] = [];
  const erpDbw = row.optional(ERP, asNumber);
  const eirpDbw = row.optional(EIRP, asNumber);
  if (erpDbw !== null) powers.push({ erpDbw, field: ERP });
  if (eirpDbw !== null) powers.push({ erpDbw: denoise(eirpDbw - DIPOLE_GAIN_DBI), field: EIRP });
  const conducted = fromConducted(row, powers[0]);
  if (conducted) powers.push(conducted);
  if (powers.length === 0) return row.missing(...POWER_FIELDS);

  const [first] = powers;
  const other = powers.find((power) => Math.abs(power.erpDbw - first.erpDbw) > TOLERANCE_DB + 1e-9);
  if (!other) return first;
  const stated = `${first.erpDbw.toFixed(2)} dBW from column ${quote(row.headerOf(first.field))}`;
  return row.fault(other.field, `It gives an e.r.p. of ${other.erpDbw.toFixed(2)} dBW, which contradicts ${stated}.`);
}
