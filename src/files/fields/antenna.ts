import type { Antenna } from '../../engine/types';
import { RANGES } from '../../engine/validate';
import { list, type Field } from '../table/field';
import { asName, asNumber, asNumbers, keyword } from '../table/parsers';
import type { Parser, Row } from '../table/table';
import { DEGREES, GON, HEIGHT_UNITS, MILS, NEGATED_DEGREES, RADIANS, TENTHS } from './units';

const ANGLE = { units: [DEGREES], bare: 'first-unit', plausible: { min: -360, max: 360 } } as const;
const TILT = { ...ANGLE, units: [DEGREES, TENTHS, NEGATED_DEGREES] };
const HEIGHT = { units: HEIGHT_UNITS, bare: 'first-unit-noted' } as const;

/** By the engine's name for each. */
export const ANTENNA = {
  heightM: {
    ...HEIGHT,
    name: 'antenna_height',
    aliases: list(`ant height, height above ground, antenna height above ground, height agl, antenna height agl,
      antennehøyde, ant høyde, høyde over bakken, antennehøyde over bakken, antennhöjd, ant höjd, höjd över mark,
      antennhöjd över mark`),
    vagueAliases: list('height, høyde, höjd'),
    plausible: RANGES.heightM,
    tolerance: 0.2,
  },
  azimuthDeg: {
    ...ANGLE,
    units: [DEGREES, TENTHS, GON, MILS, RADIANS],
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
    ...TILT,
    name: 'downtilt',
    aliases: list(`tilt, electrical tilt, electrical downtilt, elec tilt, e tilt, el tilt, nedtilt, elektrisk tilt,
      elektrisk nedtilt, nedvinkling, lutning, nedlutning, elektrisk lutning`),
  },
  mechanicalTiltDeg: {
    ...TILT,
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

/** It only tells whether the antenna has a direction, and links a sheet to a catalogue of antennas. */
export const ANTENNA_TYPE: Field = {
  name: 'antenna_type',
  aliases: list(`antenna, antenna model, antenna name, antenna file, ant type, antenne, antennetype, antennemodell,
    antenn, antenntyp, antennmodell`),
  firstAliasWins: true,
};

export const OMNI = /^nd$|(?<!\p{L})(?:(?:[vx]?pol)?omni|rundstr(?:å|aa?)l|non[- ]?directional)/iu;
const FULL_CIRCLE_DEG = 360;
const asAngleOrOmni: Parser<number> = (value, column) =>
  typeof value === 'string' && OMNI.test(value) ? null : asNumber(value, column);
export const asText = keyword(String);
const asPatternName = keyword(asName);
const asCode = keyword((text) => text.toUpperCase());

/** Planning tools give every antenna an azimuth. Under our own header, 360° is a beam like any other, as in the API. */
function hasNoDirection(row: Row, { beamwidthDeg }: Antenna): boolean {
  if (beamwidthDeg === FULL_CIRCLE_DEG && row.headerOf(ANTENNA.beamwidthDeg) !== 'beamwidth_deg') return true;
  return [ANTENNA_TYPE, ANTENNA.beamwidthDeg].some((field) => OMNI.test(row.peek(field, asText) ?? ''));
}

/** The height is NaN where it could not be read. */
export function readAntenna(row: Row): { antenna: Antenna; patternName: string | null } {
  const antenna: Antenna = {
    heightM: row.required(ANTENNA.heightM, asNumber) ?? NaN,
    azimuthDeg: row.optional(ANTENNA.azimuthDeg, asAngleOrOmni),
    beamwidthDeg: row.optional(ANTENNA.beamwidthDeg, asAngleOrOmni),
    verticalBeamwidthDeg: row.optional(ANTENNA.verticalBeamwidthDeg, asNumber),
    downtiltDeg: row.optional(ANTENNA.downtiltDeg, asNumber),
    mechanicalTiltDeg: row.optional(ANTENNA.mechanicalTiltDeg, asNumber),
    effectiveHeightsM: row.optional(ANTENNA.effectiveHeightsM, asNumbers),
    horizontalCode: row.optional(ANTENNA.horizontalCode, asCode),
    verticalCode: row.optional(ANTENNA.verticalCode, asCode),
  };
  const patternName = row.optional(ANTENNA.pattern, asPatternName);
  if (patternName === null && !antenna.horizontalCode && antenna.azimuthDeg !== null && hasNoDirection(row, antenna)) {
    [antenna.azimuthDeg, antenna.beamwidthDeg] = [null, null];
    row.table.note(
      'An antenna of an omnidirectional type, or 360° wide, was given no direction, whatever its azimuth.',
    );
  }
  if ((antenna.downtiltDeg ?? 0) < 0 || (antenna.mechanicalTiltDeg ?? 0) < 0) {
    row.table.note('Some tilts are negative, and were read as pointing upwards. Downwards is positive.');
  }
  if (antenna.downtiltDeg && antenna.mechanicalTiltDeg) {
    row.table.note(
      'Where a cell has both tilts, the downtilt was read as the electrical part alone, not as the total.',
    );
  }
  return { antenna, patternName };
}
