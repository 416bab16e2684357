import type { EntityManager, FindOptionsWhere, ObjectLiteral } from 'typeorm';
import { dayAt, type Day } from '../engine/days';
import { REGISTER_ENTITIES, type EntityClass } from '../entities';
import { StoredExposure } from '../entities/exposure';
import type { HubState } from '../entities/hub-state';
import { StoredCell } from '../entities/station';
import { Reader } from './reader';
import { batchesOf, join, raw, sql, type Sql } from './sql';

/** One write, with the whole hub locked: what it reads stays true until it commits. */
export class Transaction extends Reader {
  readonly today: Day;
  readonly now: string;
  /** How many statements have changed the register's tables. */
  registerWrites = 0;
  private ended = false;

  /** Changes to `state` are stored at the commit. */
  constructor(
    manager: EntityManager,
    readonly state: HubState,
    nowMs: number,
  ) {
    super(manager);
    this.today = dayAt(nowMs);
    this.now = new Date(nowMs).toISOString();
  }

  /** On SQLite, a statement that came later would be stored by itself, or as part of the next write. */
  end(): void {
    this.ended = true;
  }

  override async query<Row>(statement: Sql): Promise<Row[]> {
    this.requireOpen();
    return super.query(statement);
  }

  /** Builds the statements from the metadata, since the query builder spends longer on a row than SQLite does. */
  async insert<Row extends object>(entity: EntityClass<Row>, rows: readonly NoInfer<Row>[]): Promise<void> {
    const { columns } = this.manager.connection.getMetadata(entity);
    const names = raw(columns.map((column) => `"${column.databaseName}"`).join(', '));
    const valuesOf = (row: ObjectLiteral): (string | number | boolean | null)[] =>
      columns.map(({ propertyName, type }) =>
        type === 'simple-json' && row[propertyName] !== null ? JSON.stringify(row[propertyName]) : row[propertyName],
      );
    for (const batch of batchesOf(rows)) {
      this.touch(entity);
      const tuples = batch.map((row) => sql`${valuesOf(row)}`);
      await this.query(sql`INSERT INTO ${this.layout(entity).table} (${names}) VALUES ${join(tuples, ', ')}`);
    }
  }

  async update<Row extends object>(
    entity: EntityClass<Row>,
    where: FindOptionsWhere<Row>,
    values: Partial<Row>,
  ): Promise<void> {
    this.touch(entity);
    await this.manager.update<ObjectLiteral>(entity, where, values);
  }

  async delete<Row extends object>(entity: EntityClass<Row>, where: FindOptionsWhere<Row>): Promise<void> {
    this.touch(entity);
    await this.manager.delete(entity, where);
  }

  private requireOpen(): void {
    if (this.ended) throw new Error('A statement came after its transaction had ended.');
  }

  private touch(entity: EntityClass): void {
    this.requireOpen();
    if (REGISTER_ENTITIES.includes(entity)) this.registerWrites++;
    if (entity === StoredCell || entity === StoredExposure) this.state.cellRevision++;
  }
}
