import type { EntityManager, EntityMetadata } from 'typeorm';
import type { EntityClass } from '../entities';
import type { Queue } from './atomically';
import { rethrow } from './outage';
import { batchesOf, raw, sql, type Dialect, type Sql } from './sql';

/** How to read a table as plain objects, which is several times quicker than loading entities. */
interface Layout {
  table: Sql;
  columns: Sql;
  jsonProperties: string[];
  booleanProperties: string[];
}

const layouts = new WeakMap<EntityMetadata, Layout>();

function layoutOf(metadata: EntityMetadata): Layout {
  const columns = metadata.columns.filter((column) => column.isSelect);
  const ofType = (type: string): string[] =>
    columns.filter((each) => each.type === type).map((each) => each.propertyName);
  return {
    table: raw(`"${metadata.tableName}"`),
    columns: raw(columns.map((column) => `t."${column.databaseName}" AS "${column.propertyName}"`).join(', ')),
    jsonProperties: ofType('simple-json'),
    booleanProperties: ofType('boolean'),
  };
}

/** Reads from either database. In every condition, `t` is the entity's table. */
export class Reader {
  readonly dialect: Dialect;

  /** With `turns`, it sends one statement at a time. */
  constructor(
    readonly manager: EntityManager,
    private readonly turns?: Queue,
  ) {
    this.dialect = manager.connection.options.type === 'postgres' ? 'postgres' : 'sqlite';
  }

  /** PostgreSQL returns counts and sums of integers as text: pass them through `Number`. */
  query<Row>(statement: Sql): Promise<Row[]> {
    const values: (string | number | boolean | null)[] = [];
    const text = statement.render(this.dialect, values);
    const send = (): Promise<Row[]> => this.manager.query(text, values).catch(rethrow);
    return this.turns ? this.turns.run(send) : send();
  }

  layout(entity: EntityClass): Layout {
    const metadata = this.manager.connection.getMetadata(entity);
    return layouts.get(metadata) ?? (layouts.set(metadata, layoutOf(metadata)).get(metadata) as Layout);
  }

  /** Runs a statement that selects the entity's `layout().columns`. */
  async hydrate<Row extends object>(entity: EntityClass<Row>, statement: Sql): Promise<Row[]> {
    const { jsonProperties, booleanProperties } = this.layout(entity);
    const rows = await this.query<Record<string, unknown>>(statement);
    for (const row of rows) {
      for (const name of jsonProperties) if (row[name] !== null) row[name] = JSON.parse(row[name] as string);
      for (const name of booleanProperties) if (row[name] !== null) row[name] = Boolean(row[name]);
    }
    return rows as Row[];
  }

  /** `where` may end in ORDER BY and LIMIT. */
  rows<Row extends object>(entity: EntityClass<Row>, where: Sql): Promise<Row[]> {
    const { table, columns } = this.layout(entity);
    return this.hydrate(entity, sql`SELECT ${columns} FROM ${table} t WHERE ${where}`);
  }

  async row<Row extends object>(entity: EntityClass<Row>, where: Sql): Promise<Row | null> {
    return (await this.rows(entity, sql`${where} LIMIT 1`))[0] ?? null;
  }

  /** For a list of any length, in batches. */
  async rowsIn<Row extends object>(
    entity: EntityClass<Row>,
    keys: readonly string[],
    where: (batch: string[]) => Sql,
  ): Promise<Row[]> {
    const found: Row[][] = [];
    for (const batch of batchesOf(keys)) found.push(await this.rows(entity, where(batch)));
    return found.flat();
  }

  async count(entity: EntityClass, where: Sql): Promise<number> {
    const [{ count }] = await this.query<{ count: number | string }>(
      sql`SELECT count(*) AS count FROM ${this.layout(entity).table} t WHERE ${where}`,
    );
    return Number(count);
  }
}
