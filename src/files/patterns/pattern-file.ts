import { decode } from 'iconv-lite';
import { isUtf8 } from 'node:buffer';
import { SampledCut } from '../../engine/antenna/cut';
import { refuse } from '../../engine/faults';
import type { AntennaPattern } from '../../engine/types';
import { MAX_NAME_LENGTH } from '../../engine/validate';
import { isBeamBehind } from './beam';

export const MAX_LOSS_DB = 1000;

/** One antenna, from a file of any format. */
export interface PatternFile {
  name: string | null;
  gainDbi: number | null;
  pattern: AntennaPattern;
}

/** Keywords and numbers are ASCII, so the encoding can only matter to the name. */
export function textOf(bytes: Buffer): string {
  if ((bytes[0] === 0xff && bytes[1] === 0xfe) || bytes[1] === 0) return decode(bytes, 'utf16le');
  if ((bytes[0] === 0xfe && bytes[1] === 0xff) || bytes[0] === 0) return decode(bytes, 'utf16be');
  return decode(bytes, isUtf8(bytes) ? 'utf8' : 'windows-1252');
}

export function nameOf(text: string): string | null {
  return (
    text
      .trim()
      .slice(0, MAX_NAME_LENGTH)
      .replace(/[\p{Cs}\p{Cc}]/gu, '') || null
  );
}

export function toNumber(text: string): number {
  return text.trim() === '' ? NaN : Number(text.replace(',', '.').replace('−', '-'));
}

/**
 * Only the front half of a vertical cut is used. Where the whole antenna faces 180°, the beam is in the other half,
 * so the cut is turned round. A beam that is behind in one cut alone cannot be placed.
 */
export function patternOf(
  horizontalLossDb: number[],
  verticalLossDb: number[],
  frequencyMHz: number | null,
): AntennaPattern {
  const pattern = { horizontalLossDb, verticalLossDb, frequencyMHz };
  if (!isBeamBehind(pattern)) return pattern;
  if (new SampledCut(horizontalLossDb).leastDb(90, 270) > 1)
    refuse([], 'The vertical cut has its beam behind the antenna, but the horizontal cut has it in front.');
  const [vertical, stepDeg] = [new SampledCut(verticalLossDb), 360 / verticalLossDb.length];
  return {
    ...pattern,
    verticalLossDb: verticalLossDb.map((_, at) => Math.round(vertical.lossDb(180 - at * stepDeg) * 1e4) / 1e4),
  };
}
