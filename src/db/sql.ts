export type Dialect = 'sqlite' | 'postgres';
type Value = string | number | boolean | null;

/** SQL with its values kept apart, so that users' text never becomes part of a statement. */
export class Sql {
  constructor(
    private readonly texts: readonly string[],
    private readonly parts: readonly (Sql | Value | readonly Value[])[],
  ) {}

  /** Appends the values to `values`, and returns the text with a placeholder for each. */
  render(dialect: Dialect, values: Value[]): string {
    const bind = (value: Value): string => {
      if (value === undefined) throw new TypeError('undefined in SQL');
      const count = values.push(value);
      return dialect === 'postgres' ? `$${count}` : '?';
    };
    const renderPart = (part: Sql | Value | readonly Value[]): string => {
      if (part instanceof Sql) return part.render(dialect, values);
      if (typeof part !== 'object' || part === null) return bind(part);
      // `IN ()` is a syntax error, and `IN (NULL)` matches nothing.
      return `(${part.map(bind).join(', ') || 'NULL'})`;
    };
    return this.parts.reduce<string>((text, part, at) => text + renderPart(part) + this.texts[at + 1], this.texts[0]);
  }
}

/** An array becomes a list for `IN`. Do not use one after `NOT IN` unless it has a member. */
export function sql(texts: TemplateStringsArray, ...parts: (Sql | Value | readonly Value[])[]): Sql {
  return new Sql(texts, parts);
}

/** For names and numbers that come from the code, never from a user. */
export function raw(text: string | number): Sql {
  return new Sql([String(text)], []);
}

export function join(parts: readonly Sql[], separator: string): Sql {
  return new Sql(['', ...parts.map((_, at) => (at < parts.length - 1 ? separator : ''))], parts);
}

export const ALWAYS: Sql = raw('1 = 1');
export const NEVER: Sql = raw('1 = 0');

/** Joins the conditions that are given, and skips the others. */
export function allOf(...conditions: (Sql | false | null | undefined)[]): Sql {
  const given = conditions.filter((condition) => condition instanceof Sql).map((condition) => sql`(${condition})`);
  return given.length > 0 ? join(given, ' AND ') : ALWAYS;
}

/** Small enough for SQLite's limit on variables, and for the event loop to turn between statements. */
export function batchesOf<T>(items: readonly T[], size = 500): T[][] {
  return Array.from({ length: Math.ceil(items.length / size) }, (_, at) => items.slice(at * size, (at + 1) * size));
}

/** A table of any length in one variable, since a statement may have only so many. Each column is a name and a type. */
export function tableOf(dialect: Dialect, columns: readonly (readonly string[])[], rows: readonly Value[][]): Sql {
  const json = JSON.stringify(rows);
  const elements = dialect === 'sqlite' ? sql`json_each(${json})` : sql`jsonb_array_elements(CAST(${json} AS jsonb))`;
  const values = columns.map(([name, type], at) => `CAST(value ->> ${at} AS ${type}) AS ${name}`);
  return sql`SELECT ${raw(values.join(', '))} FROM ${elements}`;
}

/** The right side of `IN`, for a list of any length. */
export function listOf(dialect: Dialect, texts: readonly string[]): Sql {
  if (dialect === 'postgres') return sql`(SELECT jsonb_array_elements_text(CAST(${JSON.stringify(texts)} AS jsonb)))`;
  return sql`(SELECT value FROM json_each(${JSON.stringify(texts)}))`;
}
