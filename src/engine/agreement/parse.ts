import { z } from 'zod';
import { DUPLEX_MODES } from '../bands';
import { dayFaults } from '../days';
import { fault, InputError, refuse, refuseAny, under, within, type Fault } from '../faults';
import { borderFaults } from '../geography/geography';
import { COUNTRIES, TECHNOLOGIES } from '../types';
import { linesKmOf, type Agreement } from './agreement';

const MAX_LINES = 5;
/** Room for every GSM channel of a band. */
const MAX_RANGES = 500;
const MAX_DOCUMENTS = 50;

const text = z
  .string()
  .min(1)
  .max(300)
  .regex(/^[^\p{Cc}\p{Cs}]*$/u, 'Must not hold control characters');
const clause = { clause: text };
const technologies = z.array(z.enum(TECHNOLOGIES)).max(TECHNOLOGIES.length);
const receiver = { heightM: z.number().min(1).max(100), timePercent: z.number().min(1).max(50) };
const frequencyMHz = z.number().min(100).max(4000);
const days = z.int().min(1).max(1000);
const months = z.strictObject({ months: z.int().min(1).max(120), ...clause });
const code = z.int().min(0).max(1007);

const slug = z.string().regex(/^[a-z0-9-]{1,60}$/, 'Must be lower-case letters, digits and hyphens');
const country = z.enum(COUNTRIES, {
  error: ({ input }) => `Must be ${COUNTRIES.join(' or ')}: ${JSON.stringify(input)} is not a party to this border`,
});

const row = z.strictObject({
  rule: slug,
  title: text,
  when: z.strictObject({
    technologies: technologies.min(1).optional(),
    neighbourTechnologies: technologies.min(1).optional(),
    sameCentre: z.boolean().optional(),
    preferentialCode: z.boolean().optional(),
    preferentialFrequency: z.boolean().optional(),
    synchronised: z.boolean().optional(),
    sameSsb: z.boolean().optional(),
  }),
  limits: z
    .array(z.strictObject({ lineKm: z.number().min(0).max(50), limitDbuVm: z.number().min(-50).max(150) }))
    .min(1)
    .max(MAX_LINES),
  ...clause,
});

const codeSet = z.strictObject({
  technology: z.enum(TECHNOLOGIES),
  code: z.enum(['pci', 'scramblingCode']),
  groupSize: z.int().min(1).max(512),
  sets: z.array(z.strictObject({ name: text, from: code, to: code, country })).max(50),
  ...clause,
});

const schema = z.strictObject({
  name: slug.optional(),
  title: text,
  validFrom: z.string(),
  validTo: z.string().nullable().default(null),
  parties: z.array(z.strictObject({ country, administration: text })).length(2),
  band: z.strictObject({
    lowMHz: frequencyMHz,
    highMHz: frequencyMHz,
    duplex: z.enum(DUPLEX_MODES).optional(),
    duplexSpacingMHz: z.number().min(-1000).max(1000),
    ...clause,
  }),
  receiver: z.strictObject({ ...receiver, ...clause }),
  outsideScope: z
    .strictObject({
      technologies,
      maxBandwidthMHz: z.number().min(0).max(100),
      receiver: z.strictObject(receiver),
      governedBy: text,
      ...clause,
    })
    .optional(),
  onlyFor: z.strictObject({ technologies: technologies.min(1), ...clause }).optional(),
  preferentialFrequencies: z
    .strictObject({
      ranges: z.array(z.strictObject({ lowMHz: frequencyMHz, highMHz: frequencyMHz, country })).max(MAX_RANGES),
      ...clause,
    })
    .optional(),
  referenceBandwidth: z.strictObject({ bandwidthMHz: z.number().min(0.001).max(1000), ...clause }),
  rows: z.array(row).min(1).max(50),
  codeSets: z.array(codeSet).max(TECHNOLOGIES.length),
  notice: months,
  coordination: z.strictObject({ replyDays: days, reminderDays: days, silenceDays: days, ...clause }),
  arrangement: z.strictObject(clause).optional(),
  complaint: z.strictObject({
    receiverHeightM: receiver.heightM,
    occasions: z.int().min(1).max(100),
    alongBorderM: z.number().min(0).max(100_000),
    ...clause,
  }),
  cancellation: months,
  border: z.array(z.tuple([z.number(), z.number()])).nullish(),
});

function repeatFaults<T>(items: readonly T[], key: keyof T & string): Fault[] {
  return items.flatMap((item, at) =>
    items.findIndex((other) => other[key] === item[key]) < at
      ? [fault([String(at), key], `${String(item[key])} is given twice.`)]
      : [],
  );
}

function setFaults({ sets }: Agreement['codeSets'][number]): Fault[] {
  return sets.flatMap((set, at) => {
    if (set.from > set.to) return [fault([String(at), 'to'], 'Must not be below "from".')];
    const clash = sets.slice(0, at).find((other) => other.from <= set.to && set.from <= other.to);
    return clash ? [fault(String(at), `Set ${set.name} overlaps set ${clash.name}.`)] : [];
  });
}

function meaningFaults(agreement: Agreement): Fault[] {
  const { rows, band, validFrom, validTo, coordination } = agreement;
  const unless = (holds: boolean, field: string[], message: string): Fault[] => (holds ? [] : [fault(field, message)]);
  return [
    ...dayFaults('validFrom', validFrom),
    ...dayFaults('validTo', validTo),
    ...unless(validTo === null || validFrom <= validTo, ['validTo'], 'Must not be before validFrom.'),
    ...unless(band.lowMHz < band.highMHz, ['band', 'highMHz'], 'Must be above lowMHz.'),
    ...unless(
      (band.duplex ?? 'FDD') === 'FDD' || band.duplexSpacingMHz === 0,
      ['band', 'duplexSpacingMHz'],
      `Must be 0, since a band of ${band.duplex} is unpaired.`,
    ),
    ...(agreement.preferentialFrequencies?.ranges ?? []).flatMap(({ lowMHz, highMHz }, at) =>
      unless(lowMHz < highMHz, ['preferentialFrequencies', 'ranges', String(at), 'highMHz'], 'Must be above lowMHz.'),
    ),
    ...unless(
      coordination.replyDays <= coordination.silenceDays,
      ['coordination', 'silenceDays'],
      'Must not be below replyDays.',
    ),
    ...unless(
      linesKmOf(agreement).length <= MAX_LINES,
      ['rows'],
      `May use at most ${MAX_LINES} lines, the border included.`,
    ),
    ...rows.flatMap((each, at) => [
      ...unless(
        (Object.keys(each.when).length === 0) === (at === rows.length - 1),
        ['rows', String(at), 'when'],
        'The last row, and no other, must have no conditions: it serves all other cases.',
      ),
      ...under(['rows', at, 'limits'], repeatFaults(each.limits, 'lineKm')),
    ]),
    ...under(['rows'], repeatFaults(rows, 'rule')),
    ...under(['parties'], repeatFaults(agreement.parties, 'country')),
    ...under(['codeSets'], repeatFaults(agreement.codeSets, 'technology')),
    ...agreement.codeSets.flatMap((each, at) => under(['codeSets', at, 'sets'], setFaults(each))),
    ...(agreement.border ? under(['border'], borderFaults(agreement.border)) : []),
  ];
}

/** Checks parsed JSON as a version of the agreement. An unknown key is refused, since it may be a misspelt condition. */
export function parseAgreement(document: unknown): Agreement {
  const parsed = schema.safeParse(document);
  if (!parsed.success) {
    throw new InputError(
      parsed.error.issues.slice(0, 100).map((issue) => fault(issue.path.map(String), `${issue.message}.`)),
    );
  }
  refuseAny(meaningFaults(parsed.data));
  return parsed.data;
}

/** For a file, which holds one document or an array of them, as a text for several bands needs. */
export function parseAgreements(json: unknown): Agreement[] {
  if (!Array.isArray(json)) return [parseAgreement(json)];
  if (json.length < 1 || json.length > MAX_DOCUMENTS)
    refuse([], `An array must hold from 1 to ${MAX_DOCUMENTS} documents, not ${json.length}.`);
  return json.map((document, at) => within([at], () => parseAgreement(document)));
}
