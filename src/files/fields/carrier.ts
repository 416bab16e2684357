import type { Fault } from '../../engine/faults';
import { toKhz } from '../../engine/spectrum';
import type { Carrier, Technology } from '../../engine/types';
import { quote } from '../file-error';
import { lacking, list, type Field } from '../table/field';
import { asNumber, keyword } from '../table/parsers';
import type { Row } from '../table/table';
import { parseTechnology } from '../values/keywords';
import { FREQUENCY_UNITS } from './units';

/** A header without a unit is safe here: in any unit but MHz, the value falls outside the band and is refused. */
export const FREQUENCY = {
  units: FREQUENCY_UNITS,
  bare: 'first-unit',
  plausible: { min: 100, max: 10_000 },
  tolerance: 0.0005,
} satisfies Partial<Field>;

export const TECHNOLOGY: Field = {
  name: 'technology',
  aliases: list('tech, rat, radio, radio technology, system, technique, teknologi, teknikk, teknik'),
  firstAliasWins: true,
};
const CENTRE: Field = {
  ...FREQUENCY,
  name: 'centre',
  aliases:
    list(`center, centre frequency, center frequency, centre freq, center freq, frequency, freq, carrier frequency,
    dl frequency, downlink frequency, tx frequency, frekvens, senterfrekvens, midtfrekvens, centerfrekvens,
    centrumfrekvens, mittfrekvens`),
};
const BANDWIDTH: Field = {
  ...FREQUENCY,
  name: 'bandwidth',
  aliases: list(
    'bw, channel bandwidth, carrier bandwidth, dl bandwidth, båndbredde, kanalbredde, bandbredd, kanalbredd',
  ),
  bare: 'first-unit-noted',
  plausible: { min: 0.1, max: 100 },
};

interface Channels extends Field {
  technology: Technology;
  band: string;
  first: number;
  last: number;
  firstKhz: number;
  stepKhz: number;
}

function channels(name: string, raster: Omit<Channels, keyof Field>, ...aliases: string[]): Channels {
  return {
    name,
    aliases: [`${name} dl`, `dl ${name}`, `downlink ${name}`, ...aliases],
    plausible: { min: raster.first, max: raster.last, whole: true },
    ...raster,
  };
}

/** Downlink channel numbers, as 3GPP defines them for this band. */
const CHANNELS = [
  channels('earfcn', {
    technology: 'LTE',
    band: 'LTE band 3',
    first: 1200,
    last: 1949,
    firstKhz: 1805000,
    stepKhz: 100,
  }),
  channels('uarfcn', {
    technology: 'UMTS',
    band: 'UMTS band III',
    first: 1162,
    last: 1513,
    firstKhz: 1807400,
    stepKhz: 200,
  }),
  channels(
    'arfcn',
    { technology: 'GSM', band: 'GSM 1800', first: 512, last: 885, firstKhz: 1805200, stepKhz: 200 },
    'bcch',
  ),
  channels('nr_arfcn', {
    technology: 'NR',
    band: 'NR band n3',
    first: 361000,
    last: 376000,
    firstKhz: 1805000,
    stepKhz: 5,
  }),
];
const CENTRE_FIELDS = [CENTRE, ...CHANNELS];
const asTechnology = keyword(parseTechnology);

export const CARRIER_FIELDS = [TECHNOLOGY, BANDWIDTH, ...CENTRE_FIELDS];

export function carrierLacks(has: (field: Field) => boolean, technologyIsGiven = false): string[] {
  return [
    ...(technologyIsGiven ? [] : lacking(has, TECHNOLOGY)),
    ...(CENTRE_FIELDS.some(has) ? [] : ['the frequency: centre_mhz, earfcn, uarfcn, arfcn or nr_arfcn']),
    ...lacking(has, BANDWIDTH),
  ];
}

function channelMHz(row: Row, raster: Channels, technology: Technology | null): number | null {
  const channel = row.optional(raster, asNumber);
  if (channel === null) return null;
  const { band, first, last } = raster;
  if (technology !== null && technology !== raster.technology) {
    const own = CHANNELS.find((each) => each.technology === technology)?.name ?? 'centre_mhz';
    return row.fault(
      raster,
      `This column holds ${raster.technology} channels, but the row is ${technology}. Use ${own}.`,
    );
  }
  if (!Number.isInteger(channel) || channel < first || channel > last) {
    return row.fault(raster, `${channel} is not a downlink channel of ${band} (${first}–${last}).`, 'OUT_OF_BAND');
  }
  return (raster.firstKhz + raster.stepKhz * (channel - first)) / 1000;
}

export interface ReadCarrier {
  /** With NaN for what could not be read, so that the engine can still check the rest. */
  carrier: Carrier;
  /** The field that one of the engine's faults in the carrier belongs to. */
  fieldOf(fault: Fault): Field;
}

export function readCarrier(row: Row, otherwise: Technology | null = null): ReadCarrier {
  const technology = row.optional(TECHNOLOGY, asTechnology) ?? otherwise;
  if (technology === null && !row.hasFault(TECHNOLOGY)) {
    row.fault(TECHNOLOGY, 'A technology is required. For cells, --technology gives one to all that name none.');
  }
  let centreMHz = row.optional(CENTRE, asNumber);
  let source = CENTRE;
  for (const raster of CHANNELS) {
    const megahertz = channelMHz(row, raster, technology);
    if (megahertz !== null && centreMHz !== null && toKhz(megahertz) !== toKhz(centreMHz)) {
      row.fault(
        raster,
        `It is ${megahertz} MHz, which contradicts ${centreMHz} MHz in column ${quote(row.headerOf(source))}.`,
      );
    } else if (centreMHz === null && (megahertz !== null || row.hasFault(raster))) {
      centreMHz = megahertz;
      source = raster;
    }
  }
  if (centreMHz === null) {
    const own = CHANNELS.filter((raster) => raster.technology === technology);
    row.missing(CENTRE, ...own, ...CHANNELS);
    source = CENTRE_FIELDS.find((field) => row.hasFault(field)) ?? source;
  }
  const bandwidthMHz = row.required(BANDWIDTH, asNumber) ?? NaN;
  return {
    carrier: { technology: technology ?? 'OTHER', centreMHz: centreMHz ?? NaN, bandwidthMHz },
    fieldOf: ({ field: [name] }) => (name === 'centreMHz' ? source : name === 'bandwidthMHz' ? BANDWIDTH : TECHNOLOGY),
  };
}
