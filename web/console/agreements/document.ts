// What the form asks for, and the document that its answers make. Fields are named by their path in the API's input.
import { COUNTRIES, COUNTRY_NAMES, FIELD_UNIT, TECHNOLOGY_NAMES } from '../format';
import type { Values } from '../ui/form';
import { readList, readMembers, type Json, type Members } from './members';

export const ROOT = 'document';

export const CLAUSE: Members = { clause: { label: 'Clause' } };
const EDGES: Members = {
  lowMHz: { label: 'Lower edge (MHz)', type: 'number' },
  highMHz: { label: 'Upper edge (MHz)', type: 'number' },
};
const COUNTRY: Members = { country: { label: 'Country', options: COUNTRY_NAMES } };
const MONTHS: Members = { months: { label: 'Months', type: 'integer' }, ...CLAUSE };

export const NAME: Members = {
  name: { label: 'Name', hint: 'Lower-case letters, digits and hyphens, such as no-se-800.', wide: true },
};
export const HEAD: Members = {
  title: { label: 'Title', wide: true },
  validFrom: { label: 'First day', type: 'date' },
};
export const RECEIVER: Members = {
  heightM: { label: 'Height (m)', type: 'number' },
  timePercent: { label: 'Share of time (%)', type: 'number' },
};

export interface Section {
  legend: string;
  members: Members;
  /** It is left out of the document if it is left empty. */
  optional?: boolean;
}

export const SCOPE_SECTIONS: Record<string, Section> = {
  band: {
    legend: 'Downlink band',
    members: {
      ...EDGES,
      duplex: { label: 'Duplex', options: { '': 'FDD', TDD: 'TDD', SDL: 'SDL' } },
      duplexSpacingMHz: { label: 'Spacing (MHz)', type: 'number', hint: 'Downlink less uplink. 0 when unpaired.' },
      ...CLAUSE,
    },
  },
  receiver: { legend: 'Receiver', members: { ...RECEIVER, ...CLAUSE } },
  referenceBandwidth: {
    legend: 'Reference bandwidth',
    members: { bandwidthMHz: { label: 'Width (MHz)', type: 'number' }, ...CLAUSE },
  },
  onlyFor: {
    legend: 'Only for some technologies (optional)',
    members: { technologies: { label: 'It governs only', type: 'technologies' }, ...CLAUSE },
    optional: true,
  },
};

export const PROCEDURE_SECTIONS: Record<string, Section> = {
  notice: { legend: 'Notice of a change', members: MONTHS },
  coordination: {
    legend: 'Coordination',
    members: {
      replyDays: { label: 'Days to reply', type: 'integer' },
      reminderDays: { label: 'Days after a reminder', type: 'integer' },
      silenceDays: { label: 'Days until consent by silence', type: 'integer' },
      ...CLAUSE,
    },
  },
  arrangement: { legend: "Operators' arrangements (optional)", members: CLAUSE, optional: true },
  complaint: {
    legend: 'Measurements for a complaint',
    members: {
      receiverHeightM: { label: 'Height (m)', type: 'number' },
      occasions: { label: 'Occasions', type: 'integer' },
      alongBorderM: { label: 'Along the border (m)', type: 'number' },
      ...CLAUSE,
    },
  },
  cancellation: { legend: 'Notice of cancellation', members: MONTHS },
};

export const OUTSIDE_SCOPE: Members = {
  technologies: { label: 'It leaves out', type: 'technologies' },
  maxBandwidthMHz: { label: 'And carriers up to (MHz)', type: 'number' },
  ...CLAUSE,
  governedBy: { label: 'The text that governs them', wide: true },
};

export const ROW: Members = {
  title: { label: 'When it applies, in words', wide: true },
  rule: { label: 'Short name, such as same-centre', wide: true },
  ...CLAUSE,
};
export const CONDITIONS: Members = {
  technologies: { label: 'The cell is (any, if none is ticked)', type: 'technologies' },
  neighbourTechnologies: { label: 'The neighbour uses (any, if none is ticked)', type: 'technologies' },
  sameCentre: { label: 'Same centre', type: 'yesOrNo' },
  synchronised: { label: 'Synchronised', type: 'yesOrNo' },
  sameSsb: { label: 'Same SSB', type: 'yesOrNo' },
  preferentialCode: { label: 'Preferential code', type: 'yesOrNo' },
  preferentialFrequency: { label: 'Preferential frequency', type: 'yesOrNo' },
};
export const LIMIT: Members = {
  lineKm: { label: 'Line (km beyond the border)', type: 'number' },
  limitDbuVm: { label: `Limit in ${FIELD_UNIT}`, type: 'number' },
};

export const FREQUENCY_RANGE: Members = { ...EDGES, ...COUNTRY };

export const CODE_SET: Members = {
  technology: { label: 'Technology', options: { '': 'Choose', ...TECHNOLOGY_NAMES } },
  code: { label: 'Code', options: { pci: 'PCI', scramblingCode: 'Scrambling code' } },
  groupSize: { label: 'Codes in a group', type: 'integer', hint: '1 for PCIs, and 8 for scrambling codes.' },
  ...CLAUSE,
};
export const CODE_RANGE: Members = {
  name: { label: 'Set' },
  from: { label: 'First group', type: 'integer' },
  to: { label: 'Last group', type: 'integer' },
  ...COUNTRY,
};

const isEmpty = (part: object): boolean => Object.keys(part).length === 0;

function readSections(values: Values, sections: Record<string, Section>): Json {
  const parts = Object.entries(sections).map(([key, { members, optional }]) => {
    const part = readMembers(values, `${ROOT}.${key}`, members);
    return [key, optional && isEmpty(part) ? undefined : part];
  });
  return Object.fromEntries(parts);
}

function readOutsideScope(values: Values): Json | undefined {
  const scope = readMembers(values, `${ROOT}.outsideScope`, OUTSIDE_SCOPE);
  const receiver = readMembers(values, `${ROOT}.outsideScope.receiver`, RECEIVER);
  return isEmpty(scope) && isEmpty(receiver) ? undefined : { technologies: [], maxBandwidthMHz: 0, ...scope, receiver };
}

function readFrequencies(values: Values): Json | undefined {
  const path = `${ROOT}.preferentialFrequencies`;
  const ranges = readList(values, `${path}.ranges`, FREQUENCY_RANGE);
  return ranges.length === 0 ? undefined : { ranges, ...readMembers(values, path, CLAUSE) };
}

/** `kept` holds what the form does not ask for, such as the border line. */
export function readDocument(values: Values, kept: Json): Json {
  return {
    // With no name it would replace the shipped agreement, so an empty one is sent to be refused.
    name: values.text(`${ROOT}.name`),
    ...readMembers(values, ROOT, HEAD),
    parties: COUNTRIES.map((country, at) => ({
      country,
      administration: values.optionalText(`${ROOT}.parties.${at}.administration`),
    })),
    ...readSections(values, SCOPE_SECTIONS),
    outsideScope: readOutsideScope(values),
    rows: values.rows(`${ROOT}.rows`).map((path) => ({
      ...readMembers(values, path, ROW),
      when: readMembers(values, `${path}.when`, CONDITIONS),
      limits: readList(values, `${path}.limits`, LIMIT),
    })),
    preferentialFrequencies: readFrequencies(values),
    codeSets: values.rows(`${ROOT}.codeSets`).map((path) => ({
      ...readMembers(values, path, CODE_SET),
      sets: readList(values, `${path}.sets`, CODE_RANGE),
    })),
    ...readSections(values, PROCEDURE_SECTIONS),
    ...kept,
  };
}
