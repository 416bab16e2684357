// The members of an agreement's document. The parser and the published JSON Schema both follow from this.
import { z } from 'zod';
import { DUPLEX_MODES } from '../bands';
import { COUNTRIES, TECHNOLOGIES } from '../types';

export const MAX_LINES = 5;
export const MAX_DOCUMENTS = 50;
/** The search draws no line further beyond the border than this. */
const MAX_LINE_KM = 50;
/** Room for every GSM channel of a band. */
const MAX_RANGES = 500;

const text = z
  .string()
  .min(1)
  .max(300)
  // Not every language's patterns have Unicode classes, so the published one spells the characters out.
  .regex(/^[^\u0000-\u001f\u007f-\u009f]*$/, 'Must not hold control characters')
  .refine((value) => !/\p{Cs}/u.test(value), 'Must not hold control characters');
const clause = { clause: text.describe('Where the signed text says so. Verdicts and letters quote it.') };
const technologies = z.array(z.enum(TECHNOLOGIES)).max(TECHNOLOGIES.length);
const receiver = {
  heightM: z.number().min(1).max(100).describe('Above the ground.'),
  timePercent: z.number().min(1).max(50).describe('The share of time for which the field is exceeded.'),
};
const frequencyMHz = z.number().min(100).max(4000);
const days = z.int().min(1).max(1000);
const months = z.strictObject({ months: z.int().min(1).max(120), ...clause });
const code = z.int().min(0).max(1007);
/** The parser checks that the day exists, with a better message than a pattern would give. */
const day = z.string().meta({ pattern: '^\\d{4}-\\d{2}-\\d{2}$' });
const slug = z.string().regex(/^[a-z0-9-]{1,60}$/, 'Must be lower-case letters, digits and hyphens');
const country = z.enum(COUNTRIES, {
  error: ({ input }) =>
    `Must be ${COUNTRIES.join(' or ')}${input === undefined ? '' : `: ${JSON.stringify(input).slice(0, 40)} is not a party to this border`}`,
});

function condition(description: string): z.ZodOptional<z.ZodBoolean> {
  return z.boolean().optional().describe(description);
}

const limit = z.strictObject({
  lineKm: z
    .number()
    .min(0)
    .max(MAX_LINE_KM, `Lies beyond the search's reach, which is ${MAX_LINE_KM} km from the border`)
    .describe('How far beyond the border the line lies. 0 is the border.'),
  limitDbuVm: z.number().min(-50).max(150).describe('In dB(µV/m) per reference bandwidth.'),
});

const row = z.strictObject({
  rule: slug.describe("The row's name in verdicts."),
  title: text.describe('When it applies, in the words that explanations use.'),
  when: z
    .strictObject({
      technologies: technologies.min(1).optional().describe('The cell is one of these.'),
      neighbourTechnologies: technologies.min(1).optional().describe("The neighbour's use is one of these."),
      sameCentre: condition('The cell and the use have the same centre frequency.'),
      preferentialCode: condition("The cell's PCI or scrambling code is one of its own country's."),
      preferentialFrequency: condition("The whole carrier lies in its own country's preferential ranges."),
      synchronised: condition('The cell and the use state the same frame.'),
      sameSsb: condition('The cell and the use have the same SSB frequency, or either states none.'),
    })
    .describe('All of these must hold. The last row, and no other, has none.'),
  limits: z.array(limit).min(1).max(MAX_LINES).describe('The field must be within all of these.'),
  ...clause,
});

const codeSet = z.strictObject({
  technology: z.enum(TECHNOLOGIES),
  code: z.enum(['pci', 'scramblingCode']),
  groupSize: z.int().min(1).max(512).describe('How many codes make a group: 1 for PCIs, and 8 for scrambling codes.'),
  sets: z
    .array(z.strictObject({ name: text, from: code, to: code, country }))
    .max(50)
    .describe('Each gives one country the groups from `from` to `to`, both included.'),
  ...clause,
});

export const DOCUMENT_SHAPE = z.strictObject({
  $schema: z.string().optional().describe('For an editor. It is not stored.'),
  name: slug.optional().describe('Which agreement this is a version of. Without it, no-se-1800, the shipped one.'),
  title: text,
  validFrom: day.describe('Its first day, as YYYY-MM-DD.'),
  validTo: day.nullable().default(null).describe('Its last day. A hub takes only null.'),
  parties: z.array(z.strictObject({ country, administration: text })).length(2),
  band: z
    .strictObject({
      lowMHz: frequencyMHz,
      highMHz: frequencyMHz,
      duplex: z.enum(DUPLEX_MODES).optional().describe('FDD if it is left out.'),
      duplexSpacingMHz: z
        .number()
        .min(-1000)
        .max(1000)
        .describe('The downlink less the uplink: negative at 800 MHz, and 0 when unpaired.'),
      ...clause,
    })
    .describe('The downlink band. The whole carrier must lie in it.'),
  receiver: z.strictObject({ ...receiver, ...clause }).describe('What the field strength is predicted for.'),
  outsideScope: z
    .strictObject({
      technologies,
      maxBandwidthMHz: z.number().min(0).max(100).describe('Carriers this narrow or narrower are left out too.'),
      receiver: z.strictObject(receiver),
      governedBy: text.describe('The text that governs them instead.'),
      ...clause,
    })
    .optional()
    .describe('Carriers in the band that it leaves to another text.'),
  onlyFor: z
    .strictObject({ technologies: technologies.min(1), ...clause })
    .optional()
    .describe('It governs only these technologies.'),
  preferentialFrequencies: z
    .strictObject({
      ranges: z.array(z.strictObject({ lowMHz: frequencyMHz, highMHz: frequencyMHz, country })).max(MAX_RANGES),
      ...clause,
    })
    .optional()
    .describe('Where in the band each country has preference.'),
  referenceBandwidth: z
    .strictObject({ bandwidthMHz: z.number().min(0.001).max(1000), ...clause })
    .describe("Limits are stated for this bandwidth, and scaled to the cell's."),
  rows: z.array(row).min(1).max(50).describe("The table of limits. A neighbour's use selects the first row that fits."),
  codeSets: z.array(codeSet).max(TECHNOLOGIES.length).describe("How each technology's codes are divided."),
  notice: months.describe('How long before a change the neighbours should be told.'),
  coordination: z.strictObject({
    replyDays: days.describe('From a request until the reply is due.'),
    reminderDays: days.describe('From a reminder until the reply is due.'),
    silenceDays: days.describe('From a request until silence counts as consent.'),
    ...clause,
  }),
  arrangement: z.strictObject(clause).optional().describe('Where it lets operators arrange limits of their own.'),
  complaint: z
    .strictObject({
      receiverHeightM: receiver.heightM,
      occasions: z.int().min(1).max(100),
      alongBorderM: z.number().min(0).max(100_000),
      ...clause,
    })
    .describe('The measurements that a complaint of interference needs.'),
  cancellation: months.describe('The notice that a cancellation needs.'),
  border: z
    .array(z.tuple([z.number(), z.number()]))
    .nullish()
    .describe("The administrations' own border, as [longitude, latitude] from north to south."),
});

/** It checks each member alone. What they must be to one another is for the parser. */
export function agreementJsonSchema(): object {
  const { $schema, ...document } = z.toJSONSchema(DOCUMENT_SHAPE, { io: 'input', target: 'draft-7' });
  const one = { $ref: '#/definitions/document' };
  return {
    $schema,
    title: 'Borderband agreement',
    description: 'One version of one agreement for one band, or an array of them.',
    if: { type: 'array' },
    then: { type: 'array', items: one, minItems: 1, maxItems: MAX_DOCUMENTS },
    else: one,
    definitions: { document },
  };
}
