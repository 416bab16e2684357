import type { Unit } from '../table/field';

/** The gain of a half-wave dipole: e.r.p. = e.i.r.p. − 2.15 dB. */
export const DIPOLE_GAIN_DBI = 2.15;

export const METRES: Unit = { id: 'm', spellings: ['m', 'meter', 'meters', 'metre', 'metres'] };
export const DEGREES: Unit = { id: 'deg', spellings: ['deg', 'degree', 'degrees', 'grader'] };
export const DECIBELS: Unit = { id: 'db', spellings: ['db'] };

export const HEIGHT_UNITS: Unit[] = [
  { id: 'm', spellings: [...METRES.spellings, 'magl', 'aglm', 'mabovegroundlevel', 'maboveground'] },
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
