import { quote, refuseFile } from '../file-error';
import { MAX_TITLE_ROWS } from '../limits';
import { keyOf, tidy, type Value } from '../values/value';
import { columnName, type Column, type Field, type TableKind, type Unit } from './field';

interface Meaning {
  field: Field;
  unit: Unit | null;
  /** The alias's place in its list; the user's own mapping comes before all. */
  rank: number;
  bare: boolean;
  /** Why a column that names the field cannot be read. */
  problem?: string;
}

export interface Layout {
  columns: Column[];
  ignored: string[];
  notes: string[];
  problems: { header: string; message: string }[];
  lacks: string[];
}

const MAX_HEADER_LENGTH = 200;
const BRACKETED = /^([^([]+)[([](.*)[)\]]\W*$/s;

function unitAdvice(field: Field): string {
  return `Name it ${(field.units ?? []).map((unit) => columnName(field, unit)).join(' or ')}.`;
}

function meaningsOf(field: Field): [string, Meaning][] {
  const noUnit = field.units && !field.bare ? `It has no unit, and none is guessed. ${unitAdvice(field)}` : undefined;
  return [field.name, ...field.aliases].flatMap((name, rank): [string, Meaning][] => [
    [keyOf(name), { field, unit: field.units?.[0] ?? null, rank, bare: true, problem: noUnit }],
    ...(field.units ?? []).flatMap((unit) =>
      unit.spellings.map((spelling): [string, Meaning] => [keyOf(name) + spelling, { field, unit, rank, bare: false }]),
    ),
  ]);
}

export function headerText(value: Value | undefined): string {
  return typeof value === 'object' ? '' : tidy(String(value ?? '').slice(0, MAX_HEADER_LENGTH)).replace(/\s+/g, ' ');
}

/** Knows what the headers of one kind of table mean, with the user's own mapping on top. */
export class Vocabulary {
  private readonly known: Map<string, Meaning>;
  private readonly skipped: Set<string>;
  private readonly mapped = new Map<string, Meaning | null>();

  constructor(
    readonly kind: TableKind,
    private readonly mapping: Record<string, string>,
  ) {
    this.known = new Map(kind.fields.flatMap(meaningsOf));
    this.skipped = new Set(kind.skipped?.map(keyOf));
    for (const [header, target] of Object.entries(mapping)) {
      this.mapped.set(mappingKey(header), keyOf(target) === 'ignore' ? null : this.targetOf(header, target));
    }
  }

  /** For a format whose headers are its own. Fields of another kind of table are left unrecognised. */
  learn(header: string, name: string): void {
    const meaning = this.known.get(keyOf(name));
    if (meaning) this.known.set(keyOf(header), meaning);
  }

  recognises(header: Value | undefined): boolean {
    return this.meaningOf(headerText(header)) !== null;
  }

  /** How many different fields a row would name if it were the header. */
  score(row: readonly Value[]): number {
    return new Set(row.flatMap((value) => this.meaningOf(headerText(value))?.field ?? [])).size;
  }

  layoutOf(row: readonly Value[]): Layout {
    const headers = Array.from(row, headerText);
    const meanings = headers.map((header) => this.meaningOf(header));
    const readable = meanings.filter((meaning): meaning is Meaning => meaning !== null && !meaning.problem);
    const has = (field: Field): boolean => readable.some((meaning) => meaning.field === field);
    const layout: Layout = { columns: [], ignored: [], notes: [], problems: [], lacks: this.kind.lacks(has) };

    headers.forEach((header, index) => {
      const meaning = meanings[index];
      if (meaning === null) {
        if (header !== '' && !this.skipped.has(keyOf(header))) layout.ignored.push(header);
        return;
      }
      const { field, unit, rank, bare, problem } = meaning;
      if (problem && (has(field) || (field.spare && layout.lacks.length === 0))) {
        layout.ignored.push(header);
        layout.notes.push(`Column ${quote(header)} was not read. ${problem}`);
      } else if (problem) {
        layout.problems.push({ header, message: problem });
      } else if (field.firstAliasWins && readable.some((other) => other.field === field && other.rank < rank)) {
        layout.ignored.push(header);
      } else {
        layout.columns.push({ index, header, field, unit });
        if (bare && field.bare === 'first-unit-noted') {
          layout.notes.push(`Column ${quote(header)} names no unit, and was read as ${columnName(field, unit)}.`);
        }
      }
    });
    const present = new Set(headers.map(mappingKey));
    for (const header of Object.keys(this.mapping).filter((each) => !present.has(mappingKey(each)))) {
      layout.problems.push({ header, message: 'It is mapped to a field, but the file has no such column.' });
    }
    return layout;
  }

  private meaningOf(header: string): Meaning | null {
    if (header === '') return null;
    const mapped = this.mapped.get(mappingKey(header));
    if (mapped !== undefined) return mapped;
    const exact = this.known.get(keyOf(header));
    if (exact) return exact;
    const [, name, bracket] = BRACKETED.exec(header) ?? [];
    const stem = name ? this.known.get(keyOf(name)) : undefined;
    if (!stem?.field.units) return null;
    // As in "erp_dbw (dBW)".
    if (!stem.bare && stem.unit?.spellings.includes(keyOf(bracket))) return stem;
    return { ...stem, problem: `${quote(bracket)} is not a unit that is read here. ${unitAdvice(stem.field)}` };
  }

  private targetOf(header: string, target: string): Meaning {
    const meaning = this.known.get(keyOf(target));
    if (meaning && !meaning.problem) return { ...meaning, rank: -1, bare: false };
    const names = this.kind.fields.flatMap((field) => (field.units ?? [null]).map((unit) => columnName(field, unit)));
    const advice = meaning?.problem ?? `Use ignore, or one of ${names.join(', ')}.`;
    refuseFile(`Column ${quote(header)} cannot be mapped to ${quote(target)}. ${advice}`);
  }
}

/** Stricter than `keyOf`, so that a mapping can tell "Tilt" from "Tilt*". */
function mappingKey(header: string): string {
  return headerText(header).toLowerCase();
}

export function refuseNoHeader({ kind }: Vocabulary): never {
  const required = kind.lacks(() => false).join('; ');
  refuseFile(`No header was found in the first ${MAX_TITLE_ROWS} rows. A table of ${kind.noun} needs ${required}.`);
}
