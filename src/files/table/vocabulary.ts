import { quote, refuseFile } from '../file-error';
import { keyOf, tidy, type Value } from '../values/value';
import { columnNames, namesOf, type Field, type TableKind, type Unit } from './field';

/** What a header says of its column. */
export interface Meaning {
  field: Field;
  unit: Unit | null;
  /** The alias's place in its list. The field's own name is 0, and the user's mapping comes before all. */
  rank: number;
  isVague: boolean;
  /** It names no unit. */
  isBare: boolean;
  /** Why a column that names the field cannot be read. */
  problem?: string;
}

export const IGNORE = 'ignore';
export const MAPPED_RANK = -1;
const MAX_HEADER_LENGTH = 200;
const MAX_WORDS = 6;
const BRACKETED = /^([^([]+)[([](.*)[)\]]\W*$/s;
/** A shapefile's table cuts every name to this length. */
const SHAPEFILE_NAME_LENGTH = 10;

function unitAdvice(field: Field): string {
  return `Name it ${namesOf(field).join(' or ')}.`;
}

function meaningsOf(field: Field): [string, Meaning][] {
  const noUnit = field.units && !field.bare ? `It has no unit, and none is guessed. ${unitAdvice(field)}` : undefined;
  return [field.name, ...field.aliases, ...(field.vagueAliases ?? [])].flatMap((name, rank): [string, Meaning][] => {
    const [key, isVague] = [keyOf(name), rank > field.aliases.length];
    return [
      [key, { field, unit: field.units?.[0] ?? null, rank, isVague, isBare: true, problem: noUnit }],
      ...(field.units ?? []).flatMap((unit) =>
        unit.spellings.map((each): [string, Meaning] => [key + each, { field, unit, rank, isVague, isBare: false }]),
      ),
    ];
  });
}

const knownOfKinds = new WeakMap<TableKind, Map<string, Meaning>>();

export function headerText(value: Value | undefined): string {
  return typeof value === 'object' ? '' : tidy(String(value ?? '').slice(0, MAX_HEADER_LENGTH)).replace(/\s+/g, ' ');
}

/** Stricter than `keyOf`, so that a mapping can tell "Tilt" from "Tilt*". */
function mappingKey(header: string, sheet: string | null = null): string {
  return (sheet === null ? headerText(header) : `${headerText(sheet)}!${headerText(header)}`).toLowerCase();
}

/** Knows what the headers of one kind of table mean, with the user's own mapping on top. */
export class Vocabulary {
  private readonly known: Map<string, Meaning>;
  private readonly learnt = new Map<string, Meaning>();
  private readonly skipped: string[];
  private readonly mapped = new Map<string, Meaning | typeof IGNORE>();

  constructor(
    readonly kind: TableKind,
    private readonly mapping: Record<string, string>,
  ) {
    this.known = knownOfKinds.get(kind) ?? new Map(kind.fields.flatMap(meaningsOf));
    knownOfKinds.set(kind, this.known);
    this.skipped = [...(kind.skipped ?? [])];
    for (const [header, target] of Object.entries(mapping)) {
      const refusal = `Column ${quote(header)} cannot be mapped to ${quote(target)}.`;
      this.mapped.set(mappingKey(header), keyOf(target) === IGNORE ? IGNORE : this.fieldNamed(target, refusal));
    }
  }

  /** For a format whose headers are its own. Fields of another kind of table are left unrecognised. */
  learn(header: string, name: string): void {
    const meaning = this.known.get(keyOf(name));
    if (meaning) this.learnt.set(header, meaning);
  }

  /** A field that the user names. One that needs a unit may lack it only if `value` will bring one. */
  fieldNamed(name: string, refusal: string, { valueHasUnit = false } = {}): Meaning {
    const meaning = this.known.get(keyOf(name));
    if (meaning && (!meaning.problem || valueHasUnit)) return { ...meaning, rank: MAPPED_RANK, isVague: false };
    refuseFile(`${refusal} ${meaning?.problem ?? `Use one of ${columnNames(this.kind).join(', ')}, or ignore.`}`);
  }

  /** How many different fields a row would name if it were the header. */
  score(row: readonly Value[], sheet: string | null = null): number {
    const meanings = this.meaningsOf(Array.from(row, headerText), sheet);
    return new Set(meanings.flatMap((meaning) => (meaning === null || meaning === IGNORE ? [] : meaning.field))).size;
  }

  /** Null for a header that is not known. */
  meaningsOf(headers: readonly string[], sheet: string | null): (Meaning | typeof IGNORE | null)[] {
    // The columns that stand for a GeoJSON geometry are ours, and were never cut.
    const isCut = headers.every((each) => each.length <= SHAPEFILE_NAME_LENGTH || each.startsWith('geometry '));
    return headers.map((header) =>
      header === ''
        ? null
        : (this.mapped.get(mappingKey(header, sheet)) ??
          this.mapped.get(mappingKey(header)) ??
          this.meaningOf(header) ??
          (isCut && header.length === SHAPEFILE_NAME_LENGTH ? this.meaningOfCut(header) : null)),
    );
  }

  isSkipped(header: string): boolean {
    return this.skipped.some(
      (each) => keyOf(header) === keyOf(each) || header === each.slice(0, SHAPEFILE_NAME_LENGTH),
    );
  }

  /** The mapped headers that no sheet has. One that is to be ignored is not missed. */
  unusedMappings(sheets: readonly { name: string | null; headers: readonly Value[] }[]): string[] {
    const present = new Set(
      sheets.flatMap(({ name, headers }) =>
        Array.from(headers, headerText).flatMap((header) => [mappingKey(header), mappingKey(header, name)]),
      ),
    );
    return Object.keys(this.mapping).filter(
      (header) => !present.has(mappingKey(header)) && this.mapped.get(mappingKey(header)) !== IGNORE,
    );
  }

  private meaningOf(header: string): Meaning | null {
    const exact = this.learnt.get(header) ?? this.known.get(keyOf(header)) ?? this.meaningWithUnitInside(header);
    if (exact) return exact;
    const [, name, bracket] = BRACKETED.exec(header) ?? [];
    const stem = name ? this.known.get(keyOf(name)) : undefined;
    if (!stem?.field.units) return null;
    // As in "erp_dbw (dBW)".
    if (!stem.isBare && stem.unit?.spellings.includes(keyOf(bracket))) return stem;
    const problem = `${quote(bracket)} is not a unit that is read here. ${unitAdvice(stem.field)}`;
    return { ...stem, isBare: false, problem };
  }

  /** As in "Effekt (dBm EIRP)" and "UTM33 Nord". */
  private meaningWithUnitInside(header: string): Meaning | undefined {
    const words = header.split(/[\s_()[\],]+/, MAX_WORDS + 1).map(keyOf);
    if (words.length > MAX_WORDS) return undefined;
    return words
      .map((unit, at) => ({ unit, meaning: this.known.get(words.toSpliced(at, 1).join('') + unit) }))
      .find(({ unit, meaning }) => meaning && !meaning.isBare && meaning.unit?.spellings.includes(unit))?.meaning;
  }

  /** The one field that a cut name can have come from. Our own names are tried before the aliases. */
  private meaningOfCut(header: string): Meaning | null {
    const own = columnNames(this.kind).filter((name) => name.startsWith(header.toLowerCase()));
    const start = keyOf(header);
    if (start.length < SHAPEFILE_NAME_LENGTH - 2) return null;
    const keys = own.length > 0 ? own.map(keyOf) : [...this.known.keys()].filter((key) => key.startsWith(start));
    const meanings = keys.flatMap((key) => this.known.get(key) ?? []);
    const [first] = meanings;
    if (!first || meanings.some(({ field }) => field !== first.field)) return null;
    const keptItsUnit = meanings.every(({ unit, isBare }) => unit === first.unit && !isBare);
    return keptItsUnit ? first : (this.known.get(keyOf(first.field.name)) ?? null);
  }
}
