import type { Location } from '../../engine/types';
import { quote } from '../file-error';
import { denoise } from '../values/numbers';
import { Unreadable } from '../values/value';

export const NO_DIRECTION = '000ND00';
export const DEFAULT_BEAMWIDTH_DEG = 65;
const WIDEST_ELLIPSE_DEG = 65;
const POSITION = /^([ \d]{2}\d)([EW])([0-5]\d)([0-5]\d)([ \d]\d)([NS])([0-5]\d)([0-5]\d)$/;
const MEGAHERTZ_PER: Record<string, number | undefined> = { H: 1e-6, K: 1e-3, M: 1, G: 1e3 };

function formatAngle(degrees: number, digits: number, letters: string): string {
  // Rounding the whole angle first means that 60″ is never written.
  const seconds = Math.round(Math.abs(degrees) * 3600);
  const part = (value: number, width: number): string => String(Math.floor(value)).padStart(width, '0');
  return (
    part(seconds / 3600, digits) + letters[degrees < 0 ? 1 : 0] + part((seconds / 60) % 60, 2) + part(seconds % 60, 2)
  );
}

export function formatPosition({ latitude, longitude }: Location): string {
  return formatAngle(longitude, 3, 'EW') + formatAngle(latitude, 2, 'NS');
}

export function parsePosition(text: string): Location | Unreadable {
  const match = POSITION.exec(text.padStart(15));
  if (!match) return new Unreadable(`${quote(text)} is not a position such as 011E231559N0712.`);
  const angle = ([degrees, letter, minutes, seconds]: string[]): number =>
    (Number(degrees) + Number(minutes) / 60 + Number(seconds) / 3600) * (letter === 'W' || letter === 'S' ? -1 : 1);
  return { longitude: angle(match.slice(1, 5)), latitude: angle(match.slice(5, 9)) };
}

/** Three digits, with the unit's letter for the decimal point: 5 MHz is `5M00`. */
export function formatBandwidth(bandwidthMHz: number): string {
  const rounded = Number(bandwidthMHz.toPrecision(3));
  const digits = (rounded < 1 ? rounded * 1000 : rounded).toPrecision(3);
  const letter = rounded < 1 ? 'K' : 'M';
  return digits.includes('.') ? digits.replace('.', letter) : digits + letter;
}

export function toMegahertz(value: number, letter: string): number | Unreadable {
  const factor = MEGAHERTZ_PER[letter.toUpperCase()];
  return factor ? denoise(value * factor) : new Unreadable(`The unit must be k, M or G, not ${quote(letter)}.`);
}

export function parseBandwidth(emission: string): number | Unreadable {
  const [, whole, letter, fraction] = /^(\d+)([HKMG])(\d*)$/i.exec(emission.slice(0, 4)) ?? [];
  if (!letter || emission.length < 4)
    return new Unreadable(`${quote(emission)} does not start with a bandwidth such as 5M00.`);
  return toMegahertz(Number(`${whole}.${fraction}`), letter);
}

/** Never narrower than the beam, and with a floor just above our 25 dB. */
export function horizontalCodeFor(beamwidthDeg: number): string {
  const halfDeg = Math.ceil(beamwidthDeg / 2);
  return halfDeg > WIDEST_ELLIPSE_DEG ? NO_DIRECTION : `${String(halfDeg).padStart(3, '0')}EA06`;
}

/** The floor is our 20 dB. */
export function verticalCodeFor(beamwidthDeg: number): string {
  return `${String(Math.min(Math.ceil(denoise(beamwidthDeg * 5)), 899)).padStart(3, '0')}TA10`;
}

/** With a TA code, 9B is electrical tilt. So it is without an azimuth, which a mechanical tilt needs. */
export function isTiltElectrical(verticalCode: string, hasAzimuth: boolean): boolean {
  return verticalCode.slice(3, 5) === 'TA' || !hasAzimuth;
}
