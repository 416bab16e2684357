import { bandOf } from '../../engine/agreement/agreement';
import { bandHolding, BANDS, knownBands, type Band } from '../../engine/bands';
import { spanOf } from '../../engine/spectrum';
import type { Context } from '../context';
import { carriersCounted } from './table';

export interface ListedBand extends Band {
  inUse: boolean;
}

/** Each ends where the next begins, so that its range, as a filter, takes no cell of another band. */
export async function listBands(context: Context): Promise<ListedBand[]> {
  const { agreements, blocks } = await context.register();
  const carriers = context.caller.role === 'ANALYST' ? [] : await carriersCounted(context);
  const spans = [...agreements.map(bandOf), ...blocks, ...carriers.map(({ carrier }) => spanOf(carrier))];
  const used = new Set(spans.map((span) => bandHolding(span, agreements)?.name));
  return knownBands(agreements).map((band) => {
    const next = BANDS.includes(band) ? BANDS[BANDS.indexOf(band) + 1] : undefined;
    return { ...band, highMHz: Math.min(band.highMHz, next?.lowMHz ?? Infinity), inUse: used.has(band.name) };
  });
}
