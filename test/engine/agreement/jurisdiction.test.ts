import { assess } from '../../../src/engine';
import { AGREEMENT_2016, agreementNameOf, type Agreement } from '../../../src/engine/agreement/agreement';
import { jurisdictionOf, withShipped } from '../../../src/engine/agreement/jurisdiction';
import { agreementsTouched, noticeWindow } from '../../../src/engine/agreement/notice';
import type { Carrier, Technology } from '../../../src/engine/types';
import { edited, MADE_UP, MADE_UP_800, MADE_UP_GSM } from '../../support/agreements';

const ON = '2026-03-02';
const carrier = (technology: Technology, centreMHz: number, bandwidthMHz: number): Carrier => ({
  technology,
  centreMHz,
  bandwidthMHz,
});
const [LTE_800, LTE_1800, LTE_2100] = [806, 1815, 2140].map((centreMHz) => carrier('LTE', centreMHz, 10));
const GSM_1800 = carrier('GSM', 1815, 0.2);

function governing(documents: Agreement[], subject: Carrier, on = ON) {
  const { kind, agreement } = jurisdictionOf(withShipped(documents), subject, on);
  return kind === 'NONE' ? kind : `${kind} ${agreementNameOf(agreement)}`;
}

function verdictOf(subject: Carrier, agreements: Agreement[], on = ON) {
  const cell = { ...subject, erpDbw: 25, antenna: { heightM: 30 } };
  return assess({ location: { latitude: 59.97, longitude: 12.15 }, cell, neighbourUses: [], on, agreements });
}

test('a carrier falls under the agreement whose band holds all of it, and whose scope takes it in', () => {
  expect([LTE_800, LTE_1800, GSM_1800, LTE_2100].map((each) => governing(MADE_UP, each))).toEqual([
    'GOVERNED made-up-800',
    'GOVERNED no-se-1800',
    'GOVERNED made-up-gsm-1800',
    'NONE',
  ]);
  expect(governing(MADE_UP, carrier('OTHER', 1815, 0.2))).toBe('LEFT_OUT no-se-1800');
  expect(governing([edited(MADE_UP_800, ({ band }) => (band.highMHz = 810.999))], LTE_800)).toBe('NONE');
});

test('an agreement says nothing before its first day, and is missed after its last', () => {
  const ended = [{ ...MADE_UP_800, validTo: '2025-12-31' }];
  expect(['2021-06-30', '2021-07-01', '2025-12-31', ON].map((on) => governing(ended, LTE_800, on))).toEqual([
    'NONE',
    'GOVERNED made-up-800',
    'GOVERNED made-up-800',
    'NOT_IN_FORCE made-up-800',
  ]);
  expect(() => verdictOf(LTE_800, ended)).toThrow(/No agreement is in force .* made-up-800/);
  expect(verdictOf(LTE_1800, ended)).toEqual(verdictOf(LTE_1800, []));
});

test('two that could claim one carrier on one day are refused with both names', () => {
  const second = { ...MADE_UP_800, name: 'second' };
  const withBand = (each: Agreement, lowMHz: number, highMHz: number) =>
    edited(each, ({ band }) => Object.assign(band, { lowMHz, highMHz }));
  expect(() => withShipped([MADE_UP_800, second])).toThrow('made-up-800 and second could both');
  expect(() => withShipped([{ ...MADE_UP_GSM, onlyFor: undefined }])).toThrow('no-se-1800 and made-up-gsm-1800');
  expect(withShipped([withBand(MADE_UP_800, 791, 806), withBand(second, 806, 821)])).toHaveLength(3);
  expect(withShipped([MADE_UP_800, { ...second, validFrom: '2011-01-01', validTo: '2021-06-30' }])).toHaveLength(3);
});

test('a document with no name replaces the shipped one', () => {
  const nameless = { ...AGREEMENT_2016, title: 'Made up' };
  expect(withShipped([nameless])).toEqual([nameless]);
});

test('with no agreement a cell gets its field on the border, at 3 m and 10 % of time, and no pass', () => {
  const verdict = verdictOf(LTE_800, []);
  expect(verdict).toMatchObject({ status: 'OUTSIDE_AGREEMENT', marginDb: null, checks: [], governingAgreement: null });
  expect(verdict.assumptions.map(({ code }) => code)).toContain('NO_AGREEMENT');
  expect(verdict.exposures).toEqual(verdictOf(LTE_800, MADE_UP).exposures.slice(0, 1));
});

test('GSM keeps its answer until an agreement for it is loaded, which brings its own lines', () => {
  const before = verdictOf(GSM_1800, []);
  expect(verdictOf(GSM_1800, [MADE_UP_800])).toEqual(before);
  expect([before.status, before.assumptions.map(({ code }) => code)]).toEqual(['OUTSIDE_AGREEMENT', ['NO_TERRAIN']]);
  const { checks, exposures } = verdictOf(GSM_1800, MADE_UP);
  expect(checks).toMatchObject([{ rule: 'preferential-channel', lineKm: 15, limitDbuVm: 24 }]);
  expect(exposures[0]).toEqual(before.exposures[0]);
});

test('a notice takes the longest period of the agreements that it touches, or else three months', () => {
  const months = (count: number) => ({ notice: { months: count, clause: 'made up' } });
  const versions = withShipped([
    { ...MADE_UP_800, ...months(1) },
    { ...MADE_UP_GSM, ...months(6) },
  ]);
  const opensOn = (...carriers: Carrier[]) =>
    noticeWindow(agreementsTouched(versions, carriers, [ON, '2026-12-01']), ON, '2026-12-01').windowOpensOn;
  expect([opensOn(GSM_1800, LTE_1800), opensOn(LTE_800), opensOn(LTE_800, LTE_1800), opensOn(LTE_2100)]).toEqual([
    '2026-06-01',
    '2026-11-01',
    '2026-09-01',
    '2026-09-01',
  ]);
});
