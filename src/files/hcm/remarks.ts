import type { Technology } from '../../engine/types';
import { parseTechnology } from '../values/keywords';
import { Unreadable } from '../values/value';
import { RECORD, widthOf } from './layout';

/**
 * What the fixed fields cannot hold goes in the remarks (13Z), after the technology, as `KEY=value`.
 * The most telling come first, since not all may fit.
 */
export const REMARK_KEYS = {
  pci: 'PCI',
  scramblingCode: 'PSC',
  frame: 'FR',
  ssb: 'SSB',
  pattern: 'AP',
  beamwidth: 'HB',
  verticalBeamwidth: 'VB',
  effectiveHeight: 'HE',
  /** The kind of tilt that 9B does not hold. */
  otherTilt: 'OT',
  /** From 4C to the real position, in millionths of a degree north and east. */
  offset: 'D',
  height: 'H',
  cell: 'C',
  power: 'P',
} as const;

export type Remarks = Partial<Record<keyof typeof REMARK_KEYS, string>>;

const NAMES = new Map(Object.entries(REMARK_KEYS).map(([name, key]) => [key as string, name as keyof Remarks]));
/** Other administrations' remarks are free text. */
const FREE_PCI = /\bPCI\b[ :=#-]*(\d[\d,;/-]*)/gi;
const FREE_SCRAMBLING_CODE = /\b(?:P?SC|scrambling code)\b[ :=#-]*(\d[\d,;/-]*)/gi;

export function formatRemarks(technology: Technology, remarks: Remarks): string {
  let text: string = technology;
  for (const [key, name] of NAMES) {
    const value = remarks[name]?.replace(/[^!-$&-~]/gu, encodeURIComponent);
    const longer = `${text} ${key}=${value}`;
    if (value !== undefined && longer.length <= widthOf(RECORD.remarks)) text = longer;
  }
  return text;
}

function unescaped(value: string): string {
  try {
    return decodeURIComponent(value);
  } catch {
    return value;
  }
}

/** Several codes stay several, and are then refused as not being a number. */
function codeIn(text: string, pattern: RegExp): string | undefined {
  const codes = [...text.replace(/\b(PCI|PSC)(?=\d)/gi, '$1 ').matchAll(pattern)];
  return codes.map(([, code]) => code.replace(/\D+$/, '').replaceAll(',', ', ')).join(', ') || undefined;
}

export function parseRemarks(text: string): { technology: Technology | Unreadable | null; remarks: Remarks } {
  const [first, ...pairs] = text.split(' ');
  const named = pairs.map((pair) => [NAMES.get(pair.slice(0, Math.max(pair.indexOf('='), 0))), pair] as const);
  const own = parseTechnology(first);
  // Keys as short as H and D mean what we mean only in remarks that are ours from end to end.
  if (own === first && named.every(([name]) => name)) {
    const entries = named.map(([name, pair]) => [name, unescaped(pair.slice(pair.indexOf('=') + 1))]);
    return { technology: own, remarks: Object.fromEntries(entries) as Remarks };
  }
  // In free text, "Nr" is a number and "other" is just a word.
  const words = text
    .split(/[^A-Za-z\d]+/)
    .filter((word) => word === 'NR' || !/^(nr|other|anne[nt]|annan)$/i.test(word));
  const found = new Set(words.map(parseTechnology).filter((each) => typeof each === 'string'));
  return {
    technology:
      found.size > 1
        ? new Unreadable(`It names several technologies: ${[...found].join(', ')}.`)
        : ([...found][0] ?? null),
    remarks: { pci: codeIn(text, FREE_PCI), scramblingCode: codeIn(text, FREE_SCRAMBLING_CODE) },
  };
}
