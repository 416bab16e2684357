// Downlink channel numbers, from 3GPP TS 36.101 (LTE), 38.104 (NR), 25.101 (UMTS) and 45.005 (GSM).
import { toKhz } from '../../engine/spectrum';
import type { Technology } from '../../engine/types';

/** A run of channel numbers at even steps. */
interface Raster {
  first: number;
  last: number;
  firstKhz: number;
  stepKhz: number;
}

function raster(first: number, last: number, firstMHz: number, stepKhz: number): Raster {
  return { first, last, firstKhz: toKhz(firstMHz), stepKhz };
}

/** Where two runs hold one frequency, the earlier gives its number. */
const RASTERS: Partial<Record<Technology, readonly Raster[]>> = {
  LTE: [
    raster(0, 599, 2110, 100), // Band 1
    raster(1200, 1949, 1805, 100), // Band 3
    raster(2750, 3449, 2620, 100), // Band 7
    raster(3450, 3799, 925, 100), // Band 8
    raster(6150, 6449, 791, 100), // Band 20
    raster(9210, 9659, 758, 100), // Band 28
    raster(9870, 9919, 462.5, 100), // Band 31
    raster(9920, 10359, 1452, 100), // Band 32
    raster(37750, 38249, 2570, 100), // Band 38
    raster(38650, 39649, 2300, 100), // Band 40
    raster(41590, 43589, 3400, 100), // Band 42
    raster(43590, 45589, 3600, 100), // Band 43
    raster(67336, 67535, 738, 100), // Band 67
    raster(69466, 70315, 1432, 100), // Band 75
  ],
  // One scale serves every band. It is cut off below 400 MHz, so that an LTE number is never taken for one of NR.
  NR: [raster(80_000, 599_999, 400, 5), raster(600_000, 2_016_666, 3000, 15)],
  UMTS: [
    raster(1162, 1513, 1807.4, 200), // Band III
    raster(2937, 3088, 927.4, 200), // Band VIII
    raster(10562, 10838, 2112.4, 200), // Band I
  ],
  GSM: [raster(0, 124, 935, 200), raster(512, 885, 1805.2, 200), raster(975, 1023, 925.2, 200)],
};

/** Null where the technology has no such downlink channel. */
export function megahertzOfChannel(technology: Technology, channel: number): number | null {
  const run = RASTERS[technology]?.find(({ first, last }) => first <= channel && channel <= last);
  return run && Number.isInteger(channel) ? (run.firstKhz + run.stepKhz * (channel - run.first)) / 1000 : null;
}

/** Null for a frequency that lies between the technology's channels, or outside them. */
export function channelOf(technology: Technology, centreMHz: number): number | null {
  for (const { first, last, firstKhz, stepKhz } of RASTERS[technology] ?? []) {
    const channel = first + (toKhz(centreMHz) - firstKhz) / stepKhz;
    if (Number.isInteger(channel) && first <= channel && channel <= last) return channel;
  }
  return null;
}

/** The technology's channel numbers, for a message. Empty for one that has none. */
export function describeChannels(technology: Technology): string {
  const runs: [number, number][] = [];
  for (const { first, last } of RASTERS[technology] ?? []) {
    const previous = runs.at(-1);
    if (previous?.[1] === first - 1) previous[1] = last;
    else runs.push([first, last]);
  }
  return runs.map((run) => run.join('–')).join(', ');
}
