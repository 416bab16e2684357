import { TECHNOLOGIES, type Country, type Technology } from '../../engine/types';
import { quote } from '../file-error';
import { keyOf, Unreadable } from './value';

function indexOf<T extends string>(spellings: Record<T, string>): Map<string, T> {
  const entries = Object.entries<string>(spellings) as [T, string][];
  return new Map(entries.flatMap(([word, list]) => [word, ...list.split(' ')].map((each) => [each, word] as const)));
}

const TECHNOLOGY_BY_KEY = indexOf<Technology>({
  GSM: 'gsm 2g g1800 gsm1800 dcs dcs1800 2ggsm gsm2g',
  UMTS: 'umts 3g wcdma u1800 umts1800 wcdma1800 3gumts umts3g',
  LTE: 'lte 4g l1800 lte1800 ltefdd eutra eutran 4glte lte4g',
  NR: 'nr 5g n1800 nr1800 5gnr nr5g',
  WIMAX: 'wimax',
  OTHER: 'other annet annen annan ovrig',
});
const COUNTRY_BY_KEY = indexOf<Country>({ NO: 'no nor norway norge noreg', SE: 'se s swe sweden sverige' });

export function parseTechnology(text: string): Technology | Unreadable {
  return (
    TECHNOLOGY_BY_KEY.get(text) ??
    TECHNOLOGY_BY_KEY.get(keyOf(text)) ??
    new Unreadable(`${quote(text)} is not a technology. Use ${TECHNOLOGIES.join(', ')}, or 2G to 5G.`)
  );
}

export function parseCountry(text: string): Country | Unreadable {
  return COUNTRY_BY_KEY.get(keyOf(text)) ?? new Unreadable(`${quote(text)} is neither NO nor SE.`);
}
