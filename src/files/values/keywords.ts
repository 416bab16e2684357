import { TECHNOLOGIES, type Country, type Technology } from '../../engine/types';
import { quote } from '../file-error';
import { keyOf, Unreadable } from './value';

/** A name for each technology, as `keyOf` leaves it, with the variants and the band that may follow. */
const NAMES: [Technology, RegExp][] = [
  ['GSM', /^(?:gsm|2g|dcs|geran|e?gprs|edge|egsm|g(?=\d{3}))/],
  ['UMTS', /^(?:umts|3g|wcdma|utran?|hs[du]?pa|u(?=\d{3}))/],
  ['LTE', /^(?:(?:td)?lte(?:advanced|adv|a)?(?:pro)?|4g|eutran?|l(?=\d{3}))/],
  ['NR', /^(?:nr|5g|newradio|n(?=\d{3}|7[78]|28))/],
  ['WIMAX', /^wimax/],
];
const QUALIFIER = /^(?:fdd|tdd|sdl|nsa|sa|dss|(?:band|b|n)?(?:[1-3]\d00|[4-9]00|450|\d\d?(?![\dg]))(?:mhz)?)/;
const OTHER = /^(?:other|annet|annen|annan|ovrig)$/;
const MAX_NAME_LENGTH = 40;
/** Dynamic spectrum sharing puts both on one carrier. */
const SHARED: readonly Technology[] = ['LTE', 'NR'];
const PLAIN = new Map<string, readonly Technology[]>(TECHNOLOGIES.map((each) => [each, [each]]));

/** Every word must be known, so that an unknown system is never taken for one that it merely resembles. */
function technologiesIn(key: string): Set<Technology> | null {
  const found = new Set<Technology>();
  for (let rest = key; rest !== '';) {
    const [technology, word] = NAMES.find(([, name]) => name.test(rest)) ?? [null, QUALIFIER];
    const length = word.exec(rest)?.[0].length;
    if (!length) return null;
    if (technology) found.add(technology);
    rest = rest.slice(length);
  }
  return found;
}

/** One technology, or LTE and NR where they share the carrier. */
export function parseTechnologies(text: string): readonly Technology[] | Unreadable {
  const plain = PLAIN.get(text);
  if (plain) return plain;
  const key = text.length > MAX_NAME_LENGTH ? '' : keyOf(text);
  if (OTHER.test(key)) return ['OTHER'];
  const found = [...(technologiesIn(key) ?? [])];
  const isShared = key === 'dss' || (found.length > 0 && (found.length === 2 || key.includes('dss')));
  if (isShared && found.every((each) => SHARED.includes(each))) return SHARED;
  if (found.length === 1) return found;
  return new Unreadable(
    found.length > 1
      ? `${quote(text)} names several technologies. Give each carrier a row of its own.`
      : `${quote(text)} is not a technology. Use ${TECHNOLOGIES.join(', ')}, or 2G to 5G.`,
  );
}

export function parseTechnology(text: string): Technology | Unreadable {
  const read = parseTechnologies(text);
  if (read instanceof Unreadable) return read;
  return read.length === 1 ? read[0] : new Unreadable(`${quote(text)} names two technologies.`);
}

const COUNTRY_NAMES: Record<Country, string[]> = {
  // GDAL takes a column that holds only NO for one of yes and no, and writes it as false or 0.
  NO: ['no', 'nor', 'norway', 'norge', 'noreg', 'false', '0'],
  SE: ['se', 's', 'swe', 'sweden', 'sverige'],
};

export function parseCountry(text: string): Country | Unreadable {
  const key = keyOf(text);
  if (COUNTRY_NAMES.NO.includes(key)) return 'NO';
  return COUNTRY_NAMES.SE.includes(key) ? 'SE' : new Unreadable(`${quote(text)} is neither NO nor SE.`);
}
