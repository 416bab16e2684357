import { bandHolding } from '../../src/engine/bands';
import { spanOf } from '../../src/engine/spectrum';
import type { Cell } from '../../src/engine/types';
import { cellFaults } from '../../src/engine/validate';
import { edited, MADE_UP_3600 } from '../support/agreements';

const CELL: Cell = { technology: 'NR', centreMHz: 3550, bandwidthMHz: 100, erpDbw: 30, antenna: { heightM: 30 } };
const faultsOf = (changes: Partial<Cell>, agreements = [MADE_UP_3600]) =>
  cellFaults({ ...CELL, ...changes }, agreements)
    .map(({ code, field, message }) => `${code} ${field.join('.')}: ${message}`)
    .join('\n');
const nameOf = (centreMHz: number) => bandHolding(spanOf({ centreMHz, bandwidthMHz: 5 }))?.name;

test.each([
  ['450', 462.5, 467.5, 452.5],
  ['700 SDL', 738, 758, null],
  ['700', 758, 788, 703],
  ['800', 791, 821, 832],
  ['900', 925, 960, 880],
  ['1500 SDL', 1432, 1517, null],
  ['1800', 1805, 1880, 1710],
  ['2100', 2110, 2170, 1920],
  ['2300 TDD', 2300, 2400, null],
  ['2600 TDD', 2570, 2620, null],
  ['2600', 2620, 2690, 2500],
  ['3600 TDD', 3400, 3800, null],
])('the %s band reaches from %d to %d MHz, and its uplink is refused', (name, lowMHz, highMHz, uplinkLowMHz) => {
  expect([nameOf(lowMHz + 2.5), nameOf(highMHz - 2.5)]).toEqual([name, name]);
  expect(nameOf(lowMHz + 2.499)).not.toBe(name);
  if (uplinkLowMHz === null) return;
  expect(faultsOf({ centreMHz: uplinkLowMHz + 2.5, bandwidthMHz: 5 })).toMatch(
    new RegExp(`is uplink.* downlink is ${lowMHz}–${lowMHz + 5} MHz`),
  );
});

test('where an uplink and a downlink overlap, the downlink is read', () => {
  expect(nameOf(743)).toBe('700 SDL');
});

test("a frequency in no band is refused, unless it lies in an agreement's own", () => {
  const own = edited(MADE_UP_3600, ({ band }) => Object.assign(band, { lowMHz: 3800, highMHz: 4000 }));
  expect(faultsOf({ centreMHz: 3900 })).toMatch(/^OUT_OF_BAND centreMHz: .* not inside any band/);
  expect(faultsOf({ centreMHz: 3900 }, [own])).toBe('');
});

test('NR may be 100 MHz wide with PCIs up to 1007, and only it has an SSB, which lies in the carrier', () => {
  expect(faultsOf({ pci: 1007, frame: 'DDDSU', ssbMHz: 3510 })).toBe('');
  expect(faultsOf({ pci: 1008 })).toMatch(/^INVALID pci/);
  expect(faultsOf({ technology: 'LTE', pci: 504 })).toMatch(/^INVALID pci/);
  expect(faultsOf({ ssbMHz: 3601 })).toMatch(/^INVALID ssbMHz/);
  expect(faultsOf({ technology: 'LTE', ssbMHz: 3550 })).toMatch(/^INVALID ssbMHz/);
  expect(faultsOf({ frame: ' ' })).toMatch(/^INVALID frame/);
});
