import type { Carrier, Country } from '../engine/types';

export interface DemoHolder {
  code: string;
  name: string;
  country: Country;
  /** At 1800 MHz. */
  blocksMHz: [low: number, high: number][];
  uses: Carrier[];
  /** Each of these fills a made-up block of its own. */
  otherBands: Carrier[];
  /** The carrier of one further site, on the centre of the neighbour's GSM. */
  fillIn?: Carrier;
}

const use = (technology: Carrier['technology'], centreMHz: number, bandwidthMHz: number): Carrier => ({
  technology,
  centreMHz,
  bandwidthMHz,
});

/** Every holder starts with the same frame, so all are synchronised. */
function otherBands(lteCentreMHz: number, nrCentreMHz: number): Carrier[] {
  return [use('LTE', lteCentreMHz, 10), { ...use('NR', nrCentreMHz, 100), frame: 'DDDSU', ssbMHz: nrCentreMHz }];
}

/** The holders and their blocks at 1800 MHz are public facts. The rest is made up. */
export const DEMO_HOLDERS: readonly DemoHolder[] = [
  {
    code: 'telia-no',
    name: 'Telia Norge',
    country: 'NO',
    blocksMHz: [
      [1805, 1810],
      [1840, 1860],
    ],
    uses: [use('GSM', 1807.5, 5), use('LTE', 1850, 20)],
    otherBands: otherBands(796, 3450),
  },
  {
    code: 'telenor-no',
    name: 'Telenor Norge',
    country: 'NO',
    blocksMHz: [[1810, 1840]],
    uses: [use('LTE', 1815, 10), use('LTE', 1830, 20)],
    otherBands: otherBands(806, 3550),
    fillIn: use('LTE', 1837.5, 5),
  },
  {
    code: 'ice-no',
    name: 'Ice',
    country: 'NO',
    blocksMHz: [[1860, 1880]],
    uses: [use('LTE', 1870, 20)],
    otherBands: otherBands(816, 3650),
  },
  {
    code: 'telia-se',
    name: 'Telia Sverige',
    country: 'SE',
    blocksMHz: [[1805, 1840]],
    uses: [use('LTE', 1815, 20), use('LTE', 1830, 10), use('GSM', 1837.5, 5)],
    otherBands: otherBands(796, 3450),
  },
  {
    code: 'net4mobility-se',
    name: 'Net4Mobility',
    country: 'SE',
    blocksMHz: [
      [1840, 1870],
      [1875, 1880],
    ],
    uses: [use('LTE', 1850, 20), use('LTE', 1865, 10), use('GSM', 1877.5, 5)],
    otherBands: otherBands(806, 3550),
  },
  {
    code: 'hi3g-se',
    name: 'Hi3G',
    country: 'SE',
    blocksMHz: [[1870, 1875]],
    uses: [use('UMTS', 1872.5, 5)],
    otherBands: otherBands(816, 3650),
  },
];
