import type { Antenna } from '../../engine/types';
import { RANGES } from '../../engine/validate';
import { list, type Field } from '../table/field';
import { asName, asNumber, asNumbers, keyword } from '../table/parsers';
import type { Parser, Row } from '../table/table';
import { DEGREES, HEIGHT_UNITS } from './units';

const ANGLE = { units: [DEGREES], bare: 'first-unit', plausible: { min: -360, max: 360 } } as const;
const HEIGHT = { units: HEIGHT_UNITS, bare: 'first-unit-noted' } as const;

/** By the engine's name for each. */
export const ANTENNA = {
  heightM: {
    ...HEIGHT,
    name: 'antenna_height',
    aliases: list(`height, ant height, height above ground, antenna height above ground, høyde, antennehøyde,
      høyde over bakken, höjd, antennhöjd, höjd över mark`),
    plausible: RANGES.heightM,
    tolerance: 0.2,
  },
  azimuthDeg: {
    ...ANGLE,
    name: 'azimuth',
    aliases:
      list(`az, azi, bearing, direction, antenna azimuth, antenna direction, asimut, azimut, retning, antenneretning,
      riktning, antennriktning, bäring`),
  },
  beamwidthDeg: {
    ...ANGLE,
    name: 'beamwidth',
    aliases: list(`horizontal beamwidth, h beamwidth, hbw, hpbw, åpningsvinkel, horisontal åpningsvinkel, strålebredde,
      horisontal strålebredde, lobebredde, lobbredd, horisontell lobbredd, öppningsvinkel, horisontell öppningsvinkel`),
  },
  verticalBeamwidthDeg: {
    ...ANGLE,
    name: 'vertical_beamwidth',
    aliases:
      list(`v beamwidth, vbw, vertikal åpningsvinkel, vertikal strålebredde, vertikal lobebredde, vertikal lobbredd,
      vertikal öppningsvinkel`),
  },
  downtiltDeg: {
    ...ANGLE,
    name: 'downtilt',
    aliases: list(`tilt, electrical tilt, electrical downtilt, elec tilt, e tilt, el tilt, nedtilt, elektrisk tilt,
      elektrisk nedtilt, nedvinkling, lutning, nedlutning, elektrisk lutning`),
  },
  mechanicalTiltDeg: {
    ...ANGLE,
    name: 'mechanical_tilt',
    aliases: list(
      'mechanical downtilt, mech tilt, m tilt, mekanisk tilt, mek tilt, mekanisk nedtilt, mekanisk lutning',
    ),
  },
  effectiveHeightsM: {
    ...HEIGHT,
    name: 'effective_heights',
    aliases:
      list(`effective height, effective antenna height, heff, effektiv høyde, effektive høyder, effektiv antennehøyde,
      effektiv höjd, effektiva höjder, effektiv antennhöjd`),
    plausible: RANGES.effectiveHeightM,
  },
  pattern: {
    name: 'antenna_pattern',
    aliases: list('pattern, pattern name, antennediagram, antenndiagram, strålingsdiagram, strålningsdiagram'),
  },
  horizontalCode: { name: 'horizontal_code', aliases: list('horizontal antenna code, hcm horizontal code, 9xh') },
  verticalCode: { name: 'vertical_code', aliases: list('vertical antenna code, hcm vertical code, 9xv') },
} satisfies Record<keyof Antenna, Field>;

const OMNI = /^(?:omni|omnidirectional|nd|rundstrålende|rundstrålande)$/i;
const asAzimuth: Parser<number> = (value, column) =>
  typeof value === 'string' && OMNI.test(value) ? null : asNumber(value, column);
const asPatternName = keyword(asName);
const asCode = keyword((text) => text.toUpperCase());

/** The height is NaN where it could not be read. */
export function readAntenna(row: Row): { antenna: Antenna; patternName: string | null } {
  const antenna: Antenna = {
    heightM: row.required(ANTENNA.heightM, asNumber) ?? NaN,
    azimuthDeg: row.optional(ANTENNA.azimuthDeg, asAzimuth),
    beamwidthDeg: row.optional(ANTENNA.beamwidthDeg, asNumber),
    verticalBeamwidthDeg: row.optional(ANTENNA.verticalBeamwidthDeg, asNumber),
    downtiltDeg: row.optional(ANTENNA.downtiltDeg, asNumber),
    mechanicalTiltDeg: row.optional(ANTENNA.mechanicalTiltDeg, asNumber),
    effectiveHeightsM: row.optional(ANTENNA.effectiveHeightsM, asNumbers),
    horizontalCode: row.optional(ANTENNA.horizontalCode, asCode),
    verticalCode: row.optional(ANTENNA.verticalCode, asCode),
  };
  if ((antenna.downtiltDeg ?? 0) < 0 || (antenna.mechanicalTiltDeg ?? 0) < 0) {
    row.table.note('Some tilts are negative, and were read as pointing upwards. Downwards is positive.');
  }
  if (antenna.downtiltDeg && antenna.mechanicalTiltDeg) {
    row.table.note(
      'Where a cell has both tilts, the downtilt was read as the electrical part alone, not as the total.',
    );
  }
  return { antenna, patternName: row.optional(ANTENNA.pattern, asPatternName) };
}
