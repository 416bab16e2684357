import type { Carrier, Country } from '../engine/types';

export interface DemoHolder {
  code: string;
  name: string;
  country: Country;
  blocksMHz: [low: number, high: number][];
  uses: Carrier[];
}

const use = (technology: Carrier['technology'], centreMHz: number, bandwidthMHz: number): Carrier => ({
  technology,
  centreMHz,
  bandwidthMHz,
});

/** The holders and their blocks are public facts. The uses are made up. */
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
  },
  {
    code: 'telenor-no',
    name: 'Telenor Norge',
    country: 'NO',
    blocksMHz: [[1810, 1840]],
    uses: [use('LTE', 1815, 10), use('LTE', 1830, 20)],
  },
  { code: 'ice-no', name: 'Ice', country: 'NO', blocksMHz: [[1860, 1880]], uses: [use('LTE', 1870, 20)] },
  {
    code: 'telia-se',
    name: 'Telia Sverige',
    country: 'SE',
    blocksMHz: [[1805, 1840]],
    uses: [use('LTE', 1815, 20), use('LTE', 1830, 10), use('GSM', 1837.5, 5)],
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
  },
  { code: 'hi3g-se', name: 'Hi3G', country: 'SE', blocksMHz: [[1870, 1875]], uses: [use('UMTS', 1872.5, 5)] },
];
