import { readFileSync } from 'node:fs';
import { readLicences, readMeasurements, readUses } from '../../src/files/read-tables';
import { describeWithShared, sharedPath } from '../support/shared';
import { agreement, expectFault } from './support/tables';

const lines = (...each: string[]) => Buffer.from(`${each.join('\n')}\n`);

describe('uses', () => {
  const uses = (...rows: string[]) =>
    readUses(lines('Land;Operatør;Teknologi;Frekvens (MHz);Båndbredde (MHz);Gyldig fra;Gyldig til', ...rows), {
      agreement,
    });

  test('have a country, a carrier and perhaps a holder and dates', async () => {
    expect((await uses('Sverige;telia-se;4G;1815,5;10;1.2.2027;', 'no;;GSM;1807,5;5;;')).uses).toMatchObject([
      {
        country: 'SE',
        holderCode: 'telia-se',
        technology: 'LTE',
        centreMHz: 1815.5,
        bandwidthMHz: 10,
        validFrom: '2027-02-01',
        validTo: null,
        row: 2,
      },
      {
        country: 'NO',
        holderCode: null,
        technology: 'GSM',
        centreMHz: 1807.5,
        bandwidthMHz: 5,
        validFrom: null,
        validTo: null,
        row: 3,
      },
    ]);
  });

  test('may be none', async () => expect((await uses()).uses).toEqual([]));

  test('take the order of day and month from the rest of the column', async () => {
    const read = await uses('SE;;LTE;1815;10;01/02/2027;', 'SE;;LTE;1830;10;12/31/2027;');
    expect(read.uses[0].validFrom).toBe('2027-01-02');
  });

  test.each([
    ['FI;;LTE;1815;10;;', 'Land', /neither NO nor SE/],
    ['SE;;LTE;1000;10;;', 'Frekvens (MHz)', /not inside any band/],
    ['SE;;LTE;1815;10;01/02/2027;', 'Gyldig fra', /two ways/],
    ['SE;;LTE;1815;10;2027-02-01;2027-01-31', 'Gyldig til', /before the first day/],
  ])('%s is refused', (row, column, cause) => expectFault(uses(row), 2, column, cause));
});

describe('licences', () => {
  const licences = (...rows: string[]) =>
    readLicences(lines('country,holder,name,low_mhz,high_mhz,E-mail', 'NO,a,A AS,1805,1810,a@example.org', ...rows), {
      agreement,
    });

  test('give a block for each row', async () => {
    expect((await licences()).blocks).toEqual([
      {
        country: 'NO',
        holderCode: 'a',
        holderName: 'A AS',
        contactEmail: 'a@example.org',
        lowMHz: 1805,
        highMHz: 1810,
        validFrom: null,
        validTo: null,
        row: 2,
      },
    ]);
  });

  test.each([
    ['SE,a,A AS,1820,1830,', 'country', /contradicts "NO".*line 2/],
    ['NO,a,B AS,1820,1830,', 'name', /contradicts "A AS"/],
    ['NO,b,B AS,1830,1820,', 'high_mhz', /above the lower edge/],
    ['NO,b,B AS,1710,1720,', 'low_mhz', /uplink/],
    ['NO,b,B AS,1820,1830,nobody', 'E-mail', /not one e-mail address/],
  ])('%s is refused', (row, column, cause) => expectFault(licences(row), 3, column, cause));
});

describe('measurements', () => {
  const measurements = (timeHeader: string, time: string, field = 'Field strength (dBµV/m)') =>
    readMeasurements(lines(`${timeHeader};lat;lon;Receiver height (m);${field}`, `${time};59,1;11,4;3;55,5`));

  test.each([
    ['measured_at', '2027-07-01T10:00:00Z', false],
    ['Time (UTC)', '2027-07-01 10:00', false],
    ['Tidspunkt', '1.7.2027 12:00', true],
    ['Dato;Klokkeslett', '01.07.2027;12:00', true],
    ['Date', '2027-07-01 12:00', true],
  ])('%s as %s', async (header, time, isLocal) => {
    const read = await measurements(header, time);
    expect(read.measurements).toEqual([
      {
        measuredAt: '2027-07-01T10:00:00.000Z',
        location: { latitude: 59.1, longitude: 11.4 },
        receiverHeightM: 3,
        fieldStrengthDbuVm: 55.5,
        row: 2,
      },
    ]);
    expect(read.report.notes.join().includes('Europe/Oslo')).toBe(isLocal);
  });

  test('refuse the hour that comes twice', () =>
    expectFault(measurements('time', '2026-10-25 02:30'), 2, 'time', /came twice/));

  test('refuse a level in dBm', () =>
    expect(measurements('time', '2027-07-01 12:00', 'Level (dBm)')).rejects.toThrow(/"dBm" is not a unit/));
});

describeWithShared('the samples', () => {
  test('licences.csv and neighbour-uses.csv are read whole', async () => {
    const sample = (name: string) => readFileSync(sharedPath('samples', name));
    expect((await readLicences(sample('licences.csv'), { agreement })).blocks).toHaveLength(8);
    expect((await readUses(sample('neighbour-uses.csv'), { agreement })).uses).toHaveLength(9);
  });
});
