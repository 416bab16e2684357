import type { Fault } from '../../engine/faults';
import { toKhz } from '../../engine/spectrum';
import type { Carrier, Technology } from '../../engine/types';
import { quote } from '../file-error';
import { parseBandwidth } from '../hcm/notation';
import { lacking, list, type Field, type Has } from '../table/field';
import { asNumber, keyword } from '../table/parsers';
import type { Parser, Row } from '../table/table';
import { describeChannels, megahertzOfChannel } from '../values/channels';
import { parseTechnologies } from '../values/keywords';
import { Unreadable, type Value } from '../values/value';
import { FREQUENCY_UNITS, RESOURCE_BLOCKS } from './units';

/** A header without a unit is safe here: in any unit but MHz, the value falls outside every band and is refused. */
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
export const CENTRE: Field = {
  ...FREQUENCY,
  name: 'centre',
  aliases:
    list(`center, centre frequency, center frequency, centre freq, center freq, frequency, freq, carrier frequency,
    dl frequency, downlink frequency, tx frequency, frekvens, senterfrekvens, midtfrekvens, centerfrekvens,
    centrumfrekvens, mittfrekvens`),
};
export const BANDWIDTH: Field = {
  ...FREQUENCY,
  name: 'bandwidth',
  aliases: list(
    'bw, channel bandwidth, carrier bandwidth, dl bandwidth, båndbredde, kanalbredde, bandbredd, kanalbredd',
  ),
  vagueAliases:
    list(`dl bw, channel width, dl channel bandwidth, emission, emission designator, designation of emission,
    emisjon, emisjonsbetegnelse, sendingsklasse, sändningsklass`),
  units: [...FREQUENCY_UNITS, RESOURCE_BLOCKS],
  bare: 'first-unit-noted',
  plausible: { min: 0.1, max: 100 },
};
const FRAME: Field = {
  name: 'frame',
  aliases: list('tdd frame, frame structure, tdd frame structure, tdd pattern, rammestruktur, ramstruktur'),
};
const SSB: Field = {
  ...FREQUENCY,
  name: 'ssb',
  aliases: list('ssb frequency, ssb centre, ssb center, ssb frekvens'),
  units: [
    ...FREQUENCY_UNITS,
    {
      id: 'arfcn',
      spellings: ['arfcn', 'nrarfcn'],
      convert: (channel) => (channel && megahertzOfChannel('NR', channel)) ?? NaN,
    },
  ],
};

interface Channels extends Field {
  /** Null for a column that serves them all. */
  technology: Technology | null;
}

function channels(name: string, technology: Technology | null, ...aliases: string[]): Channels {
  return {
    name,
    aliases: [`${name} dl`, `dl ${name}`, `downlink ${name}`, ...aliases],
    plausible: { min: 0, max: 2_100_000, whole: true },
    technology,
  };
}

const CHANNELS = [
  channels('earfcn', 'LTE'),
  channels('uarfcn', 'UMTS'),
  channels('nr_arfcn', 'NR'),
  channels('bcch', 'GSM', 'bcch arfcn'),
  channels('arfcn', null),
  // A "Channel" of 1, 2 or A counts a sector's carriers.
  {
    ...channels('channel', null, 'channel number', 'channel no', 'kanal', 'kanalnummer', 'xarfcn'),
    fits: (value: string | number) => /^(?:0|\d[\d .,]+)$/.test(String(value)),
  },
];
const LEAST_PLAIN_CHANNEL = 100;
export const CENTRE_FIELDS = [CENTRE, ...CHANNELS];
/** These have one width, which lists of their cells therefore leave out. */
const FIXED_BANDWIDTHS_MHZ: Partial<Record<Technology, number>> = { GSM: 0.2, UMTS: 5 };
/** As in `20M0G7W`: the bandwidth, with its unit's letter for the decimal point, and the class of emission. */
const EMISSION = /^(?=.{4})\d{1,3}[HKMG]\d{0,3} ?(?:[A-Z][\dX][A-Z][A-Z-]{0,2})?$/i;

export const asTechnologies = keyword(parseTechnologies);
const asBandwidth: Parser<number> = (value, column) =>
  typeof value === 'string' && EMISSION.test(value) ? parseBandwidth(value) : asNumber(value, column);
const asFrame = keyword(String);

export const CARRIER_FIELDS = [TECHNOLOGY, BANDWIDTH, ...CENTRE_FIELDS, FRAME, SSB];

/** `technologies` are the first values of their column. */
export function carrierLacks(has: Has, technologies: readonly Value[], given: Technology | null = null): string[] {
  const names = technologies.length > 0 || given === null ? technologies : [given];
  const hasFixedWidth = (name: Value): boolean => {
    const read = parseTechnologies(String(name));
    return !(read instanceof Unreadable) && read[0] in FIXED_BANDWIDTHS_MHZ;
  };
  return [
    ...(given ? [] : lacking(has, TECHNOLOGY)),
    ...(CENTRE_FIELDS.some(has) ? [] : ['the frequency: centre_mhz, channel, earfcn, uarfcn, arfcn or nr_arfcn']),
    ...(names.length > 0 && names.every(hasFixedWidth) ? [] : lacking(has, BANDWIDTH)),
  ];
}

function channelMHz(row: Row, column: Channels, technologies: readonly Technology[]): number | null {
  const channel = row.optional(column, asNumber);
  const own = technologies.filter((each) => each === (column.technology ?? each));
  // Databases fill the columns of other technologies with zeros, and only GSM has a usable channel 0.
  if (channel === null || (channel === 0 && !own.includes('GSM'))) return null;
  // GSM's channel 0 is rare, and gives way to a frequency that is stated.
  if (channel === 0 && row.isFilled(CENTRE)) return null;
  // Beside a frequency, a small "Channel" may count a site's carriers.
  if (column.fits && channel < LEAST_PLAIN_CHANNEL && row.isFilled(CENTRE)) return null;
  const [technology] = technologies;
  if (technology === undefined) return null;
  if (own.length === 0) {
    const advice = CHANNELS.find((each) => each.technology === technology)?.name ?? 'centre_mhz';
    return row.fault(
      column,
      `This column holds ${column.technology} channels, but the row is ${technology}. Use ${advice}.`,
    );
  }
  const megahertz = own.map((each) => megahertzOfChannel(each, channel)).find((each) => each !== null);
  const known = describeChannels(own[0]) || 'it has none, so give centre_mhz';
  return megahertz ?? row.fault(column, `${channel} is not a downlink channel of ${own[0]} (${known}).`, 'OUT_OF_BAND');
}

function readCentre(row: Row, technologies: readonly Technology[]): { centreMHz: number | null; source: Field } {
  let centreMHz = row.optional(CENTRE, asNumber);
  let source = CENTRE;
  for (const column of CHANNELS) {
    if (!row.table.has(column)) continue;
    const megahertz = channelMHz(row, column, technologies);
    if (megahertz !== null && centreMHz !== null && toKhz(megahertz) !== toKhz(centreMHz)) {
      row.fault(
        column,
        `It is ${megahertz} MHz, which contradicts ${centreMHz} MHz in column ${quote(row.headerOf(source))}.`,
      );
    } else if (centreMHz === null && (megahertz !== null || row.hasFault(column))) {
      centreMHz = megahertz;
      source = column;
    }
  }
  if (centreMHz !== null) return { centreMHz, source };
  // A channel cannot be read without its technology.
  if (technologies.length === 0) return { centreMHz, source: TECHNOLOGY };
  row.missing(CENTRE, ...CHANNELS.filter((column) => column.technology === technologies[0]), ...CHANNELS);
  return { centreMHz, source: CENTRE_FIELDS.find((field) => row.hasFault(field)) ?? source };
}

function readBandwidth(row: Row, technology: Technology | undefined): number | null {
  const fixedMHz = technology && FIXED_BANDWIDTHS_MHZ[technology];
  const column = row.columnOf(BANDWIDTH);
  const isInBlocks = column?.column.unit === RESOURCE_BLOCKS;
  if (!fixedMHz) {
    if (!isInBlocks || technology === 'LTE') return row.required(BANDWIDTH, asBandwidth);
    return row.fault(BANDWIDTH, 'Resource blocks give the bandwidth of LTE only. Give this one in MHz.');
  }
  // A bandwidth that is set for the whole file is meant for LTE and NR.
  const statedMHz =
    isInBlocks || (column?.isGiven && technology === 'GSM') ? null : row.optional(BANDWIDTH, asBandwidth);
  if (!statedMHz) row.table.note(`${technology} with no bandwidth was read as ${fixedMHz} MHz wide.`);
  return statedMHz || fixedMHz;
}

export interface ReadCarrier {
  /** One, or two where LTE and NR share it. With NaN for what could not be read, so that the engine can check the rest. */
  carriers: Carrier[];
  /** The field that one of the engine's faults in a carrier belongs to. */
  fieldOf(fault: Fault): Field;
}

const FIELDS_BY_KEY: Record<string, Field | undefined> = { bandwidthMHz: BANDWIDTH, frame: FRAME, ssbMHz: SSB };

export function readCarrier(row: Row, otherwise: Technology | null = null): ReadCarrier {
  const technologies =
    row.optional(TECHNOLOGY, asTechnologies) ?? (otherwise && !row.hasFault(TECHNOLOGY) ? [otherwise] : []);
  if (technologies.length === 0 && !row.hasFault(TECHNOLOGY)) {
    row.fault(TECHNOLOGY, 'A technology is required. For cells, --technology gives one to all that name none.');
  }
  const { centreMHz, source } = readCentre(row, technologies);
  const bandwidthMHz = readBandwidth(row, technologies[0]) ?? NaN;
  const frame = row.optional(FRAME, asFrame);
  const ssbMHz = row.optional(SSB, asNumber) || null;
  const isShared = technologies.length > 1;
  if (isShared)
    row.table.note('A carrier that LTE and NR share was read as one of each, so that the limits of both apply.');
  const carriers = (technologies.length > 0 ? technologies : (['OTHER'] as const)).map((technology) => ({
    technology,
    centreMHz: centreMHz ?? NaN,
    bandwidthMHz,
    frame,
    ssbMHz: technology !== 'NR' && (isShared || row.columnOf(SSB)?.isGiven) ? null : ssbMHz,
  }));
  return {
    carriers,
    fieldOf: ({ field: [name] }) => (name === 'centreMHz' ? source : (FIELDS_BY_KEY[name] ?? TECHNOLOGY)),
  };
}
