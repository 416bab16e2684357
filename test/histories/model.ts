// A plain model of the rules in docs/agreement.md and docs/procedure.md. It shares only the physics with the hub, keeps
// everything in lists, and works each answer out afresh. Days are numbers, and an end that never comes is Infinity.
import type { Agreement, Row } from '../../src/engine/agreement/agreement';
import { computeExposures } from '../../src/engine/exposure';
import type { Carrier, Cell, Country, Location } from '../../src/engine/types';

export interface Party {
  id: string;
  country: Country;
}
export interface Range {
  lowMHz: number;
  highMHz: number;
}
export interface Block extends Range {
  id: string;
  holder: Party;
  from: number;
  to: number;
}
export interface Use {
  id: string;
  holder: Party;
  carrier: Carrier;
  from: number;
  to: number;
  calledOff: boolean;
}
export interface Notice {
  id: string;
  holder: Party;
  day: number;
  retired: Use[];
  added: Use[];
  withdrawn: boolean;
  told: Set<Party>;
}
export interface ModelCell {
  id: string;
  holder: Party;
  stationId: string;
  stationName: string;
  location: Location;
  cell: Cell & { name: string };
}
export interface Reply {
  answer: 'AGREE' | 'AGREE_WITH_CONDITIONS' | 'REFUSE';
  day: number;
  step: number;
  conditions: { cellNumber: number | null; maxErpDbw: number; to: number }[];
}
export interface Case {
  id: string;
  holder: Party;
  copies: ModelCell[];
  submitted: { day: number; step: number };
  sentOn?: number;
  reply?: Reply;
  withdrawn?: boolean;
}
export interface Arrangement extends Range {
  id: string;
  parties: Party[];
  agreementName: string;
  from: number;
  to: number;
  limits: Row['limits'];
  copies: ModelCell[];
  approved?: { day: number; step: number };
}
export interface Standing {
  status: 'COORDINATION_REQUIRED' | 'OUTSIDE_AGREEMENT' | 'COORDINATED' | 'NO_COORDINATION_NEEDED';
  provisional: boolean;
}

const DAYS_TO_REPLY = 65;

export const textOf = ({ status, provisional }: Standing) => `${status}${provisional ? ' provisional' : ''}`;

export const rangeOf = ({ centreMHz, bandwidthMHz }: Carrier): Range => ({
  lowMHz: centreMHz - bandwidthMHz / 2,
  highMHz: centreMHz + bandwidthMHz / 2,
});
export const overlap = (a: Range, b: Range) => a.lowMHz < b.highMHz && b.lowMHz < a.highMHz;
const inside = (inner: Range, outer: Range) => outer.lowMHz <= inner.lowMHz && inner.highMHz <= outer.highMHz;

/** A gap would begin at the range's lower edge or at the upper edge of a part. */
function covered(range: Range, parts: Range[]) {
  const edges = [range.lowMHz, ...parts.map(({ highMHz }) => highMHz)];
  return edges
    .filter((edge) => range.lowMHz <= edge && edge < range.highMHz)
    .every((edge) => parts.some(({ lowMHz, highMHz }) => lowMHz <= edge && edge < highMHz));
}

const frameOf = ({ frame }: Carrier) => frame?.replaceAll(' ', '').toLowerCase() ?? null;
const sameChannel = (a: Carrier, b: Carrier) =>
  a.technology === b.technology && a.centreMHz === b.centreMHz && a.bandwidthMHz === b.bandwidthMHz;
const sameCarrier = (a: Carrier, b: Carrier) =>
  sameChannel(a, b) && frameOf(a) === frameOf(b) && (a.ssbMHz ?? null) === (b.ssbMHz ?? null);

function isAsSent(now: ModelCell, sent: ModelCell) {
  const fixed = ({ id, location, cell }: ModelCell) => JSON.stringify([id, location, cell.antenna, cell.pci]);
  return fixed(now) === fixed(sent) && sameCarrier(now.cell, sent.cell) && now.cell.erpDbw <= sent.cell.erpDbw;
}

const fieldsAtNoGain = new Map<string, number>();

function fieldOn(lineKm: number, { holder, location, cell }: ModelCell, { receiver }: Agreement) {
  const key = JSON.stringify([lineKm, location, cell.centreMHz, cell.antenna, receiver]);
  if (!fieldsAtNoGain.has(key)) {
    const site = { country: holder.country, location, cells: [{ ...cell, erpDbw: 0 }] };
    const [{ lines }] = computeExposures(site, { linesKm: lineKm > 0 ? [0, lineKm] : [0], receiver });
    fieldsAtNoGain.set(key, lines.at(-1)!.fieldStrengthDbuVm);
  }
  return fieldsAtNoGain.get(key)! + cell.erpDbw;
}

interface Relation {
  technology: string;
  sameCentre: boolean;
  synchronised: boolean;
  sameSsb: boolean;
}

/** Without a relation, the row for a part of the carrier that meets no use. */
function rowOf(agreement: Agreement, { holder, cell }: ModelCell, relation?: Relation) {
  const codes = agreement.codeSets.find(({ technology }) => technology === cell.technology)?.sets ?? [];
  const ranges = agreement.preferentialFrequencies?.ranges ?? [];
  const facts: Record<string, unknown> = {
    ...relation,
    technologies: cell.technology,
    neighbourTechnologies: relation?.technology,
    preferentialCode: codes.some(
      ({ country, from, to }) => country === holder.country && cell.pci != null && from <= cell.pci && cell.pci <= to,
    ),
    preferentialFrequency: covered(
      rangeOf(cell),
      ranges.filter(({ country }) => country === holder.country),
    ),
  };
  return agreement.rows.find(({ when }) =>
    Object.entries(when).every(([name, wanted]) => [wanted].flat().includes(facts[name] as never)),
  )!;
}

const BOTH = [false, true];
const ANY_RELATION = ['GSM', 'UMTS', 'LTE', 'NR', 'OTHER'].flatMap((technology) =>
  BOTH.flatMap((sameCentre) =>
    BOTH.flatMap((synchronised) => BOTH.map((sameSsb) => ({ technology, sameCentre, synchronised, sameSsb }))),
  ),
);

/** The assumed relation comes first, and then those that an unknown frame or SSB leaves open. */
function relationsOf(cell: Carrier, use: Carrier): Relation[] {
  const frames = cell.frame == null || use.frame == null ? [false, true] : [frameOf(cell) === frameOf(use)];
  const ssbs = cell.ssbMHz == null || use.ssbMHz == null ? [true, false] : [cell.ssbMHz === use.ssbMHz];
  const known = { technology: use.technology, sameCentre: use.centreMHz === cell.centreMHz };
  return frames.flatMap((synchronised) => ssbs.map((sameSsb) => ({ ...known, synchronised, sameSsb })));
}

export class Model {
  today = 0;
  step = 0;
  blocks: Block[] = [];
  uses: Use[] = [];
  notices: Notice[] = [];
  cells: ModelCell[] = [];
  cases: Case[] = [];
  arrangements: Arrangement[] = [];
  /** In the order of their confirmation. */
  versions: { name: string; from: number; document: Agreement }[] = [];

  isLicensed(holder: Party, carrier: Carrier, day: number) {
    return covered(
      rangeOf(carrier),
      this.blocks.filter((each) => each.holder === holder && each.from <= day && day <= each.to),
    );
  }

  /** Whatever notices say. A licence can only be lost on the day after a block ends. */
  lastsUntil(use: Use, day: number) {
    const days = [use.from, ...this.blocks.map(({ to }) => to + 1).filter((each) => use.from < each && each <= day)];
    return !use.calledOff && day <= use.to && days.every((each) => this.isLicensed(use.holder, use.carrier, each));
  }

  usesOn(day: number) {
    const retired = this.notices.filter((each) => !each.withdrawn && each.day <= day).flatMap((each) => each.retired);
    return this.uses.filter((use) => use.from <= day && this.lastsUntil(use, day) && !retired.includes(use));
  }

  /** A use that has lost its first day's block is called off, and a notice drops the uses that have lost theirs. */
  followBlocks() {
    for (const use of this.uses) use.calledOff ||= !this.isLicensed(use.holder, use.carrier, use.from);
    for (const notice of this.notices.filter((each) => !each.withdrawn && each.day > this.today)) {
      notice.retired = notice.retired.filter((use) => this.lastsUntil(use, notice.day - 1));
      notice.added = notice.added.filter((use) => !use.calledOff);
      notice.withdrawn = notice.retired.length + notice.added.length === 0;
      this.tell(notice);
    }
  }

  /** Those across the border whose blocks, on the day or later, overlap a block in which the change happens. */
  tell({ holder, day, retired, added, told }: Notice) {
    const ranges = [...retired, ...added].flatMap((use) => {
      const since = retired.includes(use) ? day - 1 : day;
      const own = this.blocks.filter(
        (each) => each.holder === holder && each.from <= Math.min(day, each.to) && each.to >= since,
      );
      return [rangeOf(use.carrier), ...own.filter((each) => overlap(each, rangeOf(use.carrier)))];
    });
    for (const block of this.blocks) {
      const faces = block.holder.country !== holder.country && block.to >= Math.max(day, block.from);
      if (faces && ranges.some((range) => overlap(range, block))) told.add(block.holder);
    }
  }

  isDeclared({ holder, cell }: ModelCell, day: number) {
    return this.usesOn(day).some(
      ({ carrier, ...use }) =>
        use.holder === holder &&
        (cell.technology === 'GSM'
          ? carrier.technology === 'GSM' && inside(rangeOf(cell), rangeOf(carrier))
          : sameCarrier(carrier, cell)),
    );
  }

  versionOn(name: string, day: number) {
    const begun = this.versions.filter((each) => each.name === name && each.from <= day);
    return begun.findLast(({ from }) => begun.every((other) => other.from <= from));
  }

  agreementOf(cell: Carrier, day: number) {
    return this.versions.find((version) => {
      const { band, onlyFor, outsideScope } = version.document;
      const leftOut =
        outsideScope &&
        (outsideScope.technologies.includes(cell.technology) || cell.bandwidthMHz <= outsideScope.maxBandwidthMHz);
      const takenIn = !leftOut && (onlyFor?.technologies.includes(cell.technology) ?? true);
      return version === this.versionOn(version.name, day) && inside(rangeOf(cell), band) && takenIn;
    });
  }

  private allows(of: Case, cell: ModelCell, day: number) {
    const number = of.copies.findIndex(({ id }) => id === cell.id) + 1;
    const { answer, conditions } = of.reply!;
    const own = conditions.filter(({ cellNumber }) => cellNumber === null || cellNumber === number);
    return answer !== 'REFUSE' && own.every(({ maxErpDbw, to }) => cell.cell.erpDbw <= maxErpDbw && day <= to);
  }

  private caseCovers(found: Case, cell: ModelCell, day: number) {
    const { reply, sentOn, submitted } = found;
    if (found.withdrawn || sentOn === undefined || !found.copies.some((copy) => isAsSent(cell, copy))) return false;
    if (reply) return reply.day <= day && this.allows(found, cell, day);
    const answeredMeanwhile = this.cases.filter(
      (other) =>
        other.reply &&
        other.reply.day <= sentOn + DAYS_TO_REPLY &&
        (other.reply.day > submitted.day || (other.reply.day === submitted.day && other.reply.step > submitted.step)) &&
        other.copies.some((copy) => copy.id === cell.id && sameChannel(copy.cell, cell.cell)),
    );
    return (
      Math.min(day, this.today) > sentOn + DAYS_TO_REPLY &&
      answeredMeanwhile.every((other) => this.allows(other, cell, day))
    );
  }

  /** The one approved last, of those that speak of this cell and this use. */
  private arrangementFor(cell: ModelCell, use: Use, agreementName: string, day: number) {
    const [own, other] = [rangeOf(cell.cell), rangeOf(use.carrier)];
    const shared = { lowMHz: Math.max(own.lowMHz, other.lowMHz), highMHz: Math.min(own.highMHz, other.highMHz) };
    return this.arrangements
      .filter((each) => each.approved && each.approved.day <= day && each.from <= day && day <= each.to)
      .filter((each) => each.agreementName === agreementName && inside(shared, each))
      .filter(({ parties }) => parties.includes(cell.holder) && parties.includes(use.holder))
      .map((each) => ({ ...each, waives: each.copies.some((copy) => isAsSent(cell, copy)) }))
      .filter(({ waives, limits }) => waives || limits.length > 0)
      .sort((a, b) => a.approved!.step - b.approved!.step)
      .at(-1);
  }

  /** Whether a case or an arrangement names the cell, which `assess` cannot know. */
  isNamed({ id }: ModelCell) {
    return [...this.cases, ...this.arrangements].some(({ copies }) => copies.some((copy) => copy.id === id));
  }

  standing(cell: ModelCell, day = this.today): Standing {
    const version = this.agreementOf(cell.cell, day);
    if (!version) return { status: 'OUTSIDE_AGREEMENT', provisional: false };
    const { name, document } = version;
    const linesKm = [0, ...document.rows.flatMap(({ limits }) => limits.map(({ lineKm }) => lineKm))];
    const correctionDb = 10 * Math.log10(cell.cell.bandwidthMHz / document.referenceBandwidth.bandwidthMHz);
    const fails = (limits: Row['limits']) =>
      limits.some(({ lineKm, limitDbuVm }) => {
        const nearestKm = Math.max(...linesKm.filter((each) => each <= lineKm));
        return fieldOn(nearestKm, cell, document) > limitDbuVm + correctionDb;
      });

    const range = rangeOf(cell.cell);
    const uses = this.usesOn(day).filter(
      (use) => use.holder.country !== cell.holder.country && overlap(range, rangeOf(use.carrier)),
    );
    const [plain, applied, doubted]: Row['limits'][] = [[], [], []];
    for (const use of uses) {
      const arrangement = this.arrangementFor(cell, use, name, day);
      const stated = arrangement?.limits ?? [];
      relationsOf(cell.cell, use.carrier).forEach((relation, at) => {
        const { limits } = rowOf(document, cell, relation);
        if (at === 0) plain.push(...limits);
        const kept = limits.filter(({ lineKm }) => stated.every((each) => each.lineKm !== lineKm));
        if (!arrangement?.waives) (at === 0 ? applied : doubted).push(...kept, ...stated);
      });
    }
    if (
      !covered(
        range,
        uses.map(({ carrier }) => rangeOf(carrier)),
      )
    ) {
      for (const list of [plain, applied]) list.push(...rowOf(document, cell).limits);
      doubted.push(...ANY_RELATION.flatMap((relation) => rowOf(document, cell, relation).limits));
    }

    if (fails(applied)) {
      const isCovered = this.cases.some((each) => this.caseCovers(each, cell, day));
      return { status: isCovered ? 'COORDINATED' : 'COORDINATION_REQUIRED', provisional: false };
    }
    return {
      status: fails(plain) ? 'COORDINATED' : 'NO_COORDINATION_NEEDED',
      provisional: applied.length > 0 && (!cell.cell.antenna.effectiveHeightsM || fails(doubted)),
    };
  }
}
