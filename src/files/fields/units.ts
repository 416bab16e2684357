import type { Unit } from '../table/field';

/** The gain of a half-wave dipole: e.r.p. = e.i.r.p. − 2.15 dB. */
export const DIPOLE_GAIN_DBI = 2.15;

export const METRES: Unit = { id: 'm', spellings: ['m', 'meter', 'meters', 'metre', 'metres'] };
export const DEGREES: Unit = { id: 'deg', spellings: ['deg', 'degree', 'degrees', 'grader'] };
export const DECIBELS: Unit = { id: 'db', spellings: ['db'] };

export const HEIGHT_UNITS: Unit[] = [
  {
    id: 'm',
    spellings: [
      ...METRES.spellings,
      'magl',
      'aglm',
      'mabovegroundlevel',
      'maboveground',
      'agl',
      'mob',
      'mom',
      'moverbakken',
      'movermark',
    ],
  },
  { id: 'ft', spellings: ['ft', 'feet'], convert: (feet) => feet * 0.3048 },
];

export const FREQUENCY_UNITS: Unit[] = [
  { id: 'mhz', spellings: ['mhz'] },
  { id: 'khz', spellings: ['khz'], convert: (kilohertz) => kilohertz / 1e3 },
  { id: 'ghz', spellings: ['ghz'], convert: (gigahertz) => gigahertz * 1e3 },
  { id: 'hz', spellings: ['hz'], convert: (hertz) => hertz / 1e6 },
];

export const POWER_UNITS: Unit[] = [
  { id: 'dbw', spellings: ['dbw'] },
  { id: 'dbm', spellings: ['dbm'], convert: (dbm) => dbm - 30 },
  { id: 'w', spellings: ['w', 'watt', 'watts'], convert: (watts) => 10 * Math.log10(watts) },
  { id: 'kw', spellings: ['kw'], convert: (kilowatts) => 10 * Math.log10(kilowatts) + 30 },
];

export const GAIN_UNITS: Unit[] = [
  { id: 'dbd', spellings: ['dbd'] },
  { id: 'dbi', spellings: ['dbi'], convert: (dbi) => dbi - DIPOLE_GAIN_DBI },
];

export const TENTHS: Unit = {
  id: 'tenths',
  spellings: ['tenths', '01deg', '110deg', 'deg10', 'decidegrees', 'tideler', 'tiondelar'],
  convert: (tenths) => tenths / 10,
};
/** For a file in which a beam that points down has a negative tilt. */
export const NEGATED_DEGREES: Unit = { id: 'negated_deg', spellings: ['negateddeg'], convert: (upDeg) => -upDeg };
export const GON: Unit = { id: 'gon', spellings: ['gon', 'nygrader'], convert: (gon) => (gon * 360) / 400 };
export const MILS: Unit = { id: 'mil', spellings: ['mil', 'mils'], convert: (mils) => (mils * 360) / 6400 };
export const RADIANS: Unit = { id: 'rad', spellings: ['rad', 'radians'], convert: (rad) => (rad * 180) / Math.PI };

/** LTE's bandwidths in MHz, by their resource blocks (3GPP TS 36.101, table 5.6-1). */
export const LTE_BANDWIDTHS_MHZ: ReadonlyMap<number, number> = new Map([
  [6, 1.4],
  [15, 3],
  [25, 5],
  [50, 10],
  [75, 15],
  [100, 20],
]);
export const RESOURCE_BLOCKS: Unit = {
  id: 'rb',
  spellings: ['rb', 'rbs', 'prb', 'prbs', 'resourceblocks'],
  convert: (blocks) => LTE_BANDWIDTHS_MHZ.get(blocks) ?? NaN,
};
