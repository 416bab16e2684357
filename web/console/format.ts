import { shownMarginDb } from '../../src/engine/agreement/margins';
import { daysBetween } from '../api/days';
import type { CarrierInput, Country, LocationInput, Technology } from '../generated/operations';

export const COUNTRY_NAMES: Record<Country, string> = { NO: 'Norway', SE: 'Sweden' };
export const COUNTRIES = Object.keys(COUNTRY_NAMES) as Country[];

export const TECHNOLOGY_NAMES: Record<Technology, string> = {
  GSM: 'GSM',
  UMTS: 'UMTS',
  LTE: 'LTE',
  NR: 'NR',
  WIMAX: 'WiMAX',
  OTHER: 'Other',
};
export const TECHNOLOGIES = Object.keys(TECHNOLOGY_NAMES) as Technology[];
export const TECHNOLOGY_COLOURS: Record<Technology, string> = {
  GSM: '#9a5b13',
  UMTS: '#7a5aa6',
  LTE: '#2b6f9e',
  NR: '#1d7a6f',
  WIMAX: '#a2466f',
  OTHER: '#66727d',
};

export const NONE = '–';
export const FIELD_UNIT = 'dB(µV/m)';

const DAY = new Intl.DateTimeFormat('en-GB', { dateStyle: 'medium', timeZone: 'UTC' });
const MONTH = new Intl.DateTimeFormat('en-GB', { month: 'short', year: 'numeric', timeZone: 'UTC' });
const MOMENT = new Intl.DateTimeFormat('en-GB', { dateStyle: 'medium', timeStyle: 'short', timeZone: 'Europe/Oslo' });

export const day = (value?: string | null): string => (value ? DAY.format(Date.parse(value)) : NONE);
export const month = (value: string): string => MONTH.format(Date.parse(value));
export const moment = (value?: string | null): string => (value ? MOMENT.format(Date.parse(value)) : NONE);
/** The day in Norway and Sweden, as the API writes one. */
export const dayOf = (value: string): string =>
  new Date(value).toLocaleDateString('sv-SE', { timeZone: 'Europe/Oslo' });
export const count = (value: number): string => value.toLocaleString('en-GB');
export const plural = (value: number, noun: string): string => `${count(value)} ${noun}${value === 1 ? '' : 's'}`;
/** Such as "1 cell needs" and "2 cells need". */
export const counted = (value: number, noun: string, verb: string): string =>
  `${plural(value, noun)} ${verb}${value === 1 ? 's' : ''}`;
export const percent = (share: number | null): string => (share === null ? NONE : `${Math.round(100 * share)}%`);

export function amount(value: number | null | undefined, unit = ''): string {
  return value == null ? NONE : `${value.toFixed(1).replace('-', '−')} ${unit}`.trim();
}

export const roundedDown = (valueDb: number): number => shownMarginDb(valueDb, 1) as number;

/** Rounded down, so that no margin reads better than it is, and a cell over its limit never reads as 0.0. */
export function margin(valueDb?: number | null): string {
  if (valueDb == null) return NONE;
  const shownDb = roundedDown(valueDb);
  return valueDb < 0 ? amount(Math.min(shownDb, -0.1), 'dB') : `+${amount(shownDb, 'dB')}`;
}

export function fromToday(value: string, today: string): string {
  const days = daysBetween(today, value);
  if (days === 0) return 'today';
  return days > 0 ? `in ${plural(days, 'day')}` : `${plural(-days, 'day')} ago`;
}

export const period = ({ validFrom, validTo }: { validFrom: string; validTo: string | null }): string =>
  validTo ? `${day(validFrom)} to ${day(validTo)}` : `From ${day(validFrom)}`;

export const range = ({ lowMHz, highMHz }: { lowMHz: number; highMHz: number }): string => `${lowMHz}–${highMHz} MHz`;

export function edgesOf({ centreMHz, bandwidthMHz }: CarrierInput): { lowMHz: number; highMHz: number } {
  const edge = (side: number): number => Number((centreMHz + (side * bandwidthMHz) / 2).toFixed(4));
  return { lowMHz: edge(-1), highMHz: edge(1) };
}

export function carrier(value: CarrierInput): string {
  const timing = [value.frame && `frame ${value.frame}`, value.ssbMHz && `SSB ${value.ssbMHz} MHz`].filter(Boolean);
  return `${TECHNOLOGY_NAMES[value.technology]} ${range(edgesOf(value))}${timing.length > 0 ? ` (${timing.join(', ')})` : ''}`;
}

export const place = ({ latitude, longitude }: LocationInput, decimals = 4): string =>
  `${latitude.toFixed(decimals)}° N, ${longitude.toFixed(decimals)}° E`;
export const lineName = (lineKm: number): string => (lineKm === 0 ? 'Border' : `${lineKm}\u00a0km\u00a0line`);

export const capitalised = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);

/** An enum value, such as `AWAITING_REPLY`. It copes with values that a later hub adds. */
export const words = (value: string): string => capitalised(value.toLowerCase().replaceAll('_', ' '));
