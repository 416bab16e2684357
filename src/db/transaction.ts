import type { EntityManager, FindOptionsWhere, ObjectLiteral } from 'typeorm';
import { dayAt, type Day } from '../engine/days';
import { REGISTER_ENTITIES, type EntityClass } from '../entities';
import { CellCover } from '../entities/cell-cover';
import { StoredExposure } from '../entities/exposure';
import type { HubState } from '../entities/hub-state';
import { Station, StoredCell } from '../entities/station';
import { Reader } from './reader';
import { batchesOf, join, listOf, raw, sql, type Sql } from './sql';

/** The tables that a cell's verdict reads, each with the property that names the cell. */
const CELL_ID_OF = new Map<EntityClass, string>([
  [StoredCell, 'id'],
  [CellCover, 'cellId'],
]);

/** One write, with the whole hub locked: what it reads stays true until it commits. */
export class Transaction extends Reader {
  readonly today: Day;
  readonly now: string;
  /** How many statements have changed the register's tables. */
  registerWrites = 0;
  private readonly touchedCellIds = new Set<string>();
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
    this.noteCells(entity, rows);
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
    await this.touchWhere(entity, where);
    await this.manager.update<ObjectLiteral>(entity, where, values);
  }

  async delete<Row extends object>(entity: EntityClass<Row>, where: FindOptionsWhere<Row>): Promise<void> {
    await this.touchWhere(entity, where);
    await this.manager.delete(entity, where);
    // A station takes its cells with it.
    if ([Station, StoredExposure].some((each: EntityClass) => each === entity)) this.state.cellRevision++;
  }

  /** Marks a comparison of verdicts as owed for the cells that were written, so that no service has to remember it. */
  async storeTouchedCells(): Promise<void> {
    if (this.touchedCellIds.size === 0) return;
    const ids = listOf(this.dialect, [...this.touchedCellIds]);
    await this.query(sql`INSERT INTO touched_cell SELECT * FROM ${ids} ids WHERE TRUE ON CONFLICT DO NOTHING`);
    this.state.cellRevision++;
  }

  private noteCells(entity: EntityClass, rows: readonly ObjectLiteral[]): void {
    const property = CELL_ID_OF.get(entity);
    if (property) for (const row of rows) this.touchedCellIds.add(row[property] as string);
  }

  private async touchWhere(entity: EntityClass, where: FindOptionsWhere<ObjectLiteral>): Promise<void> {
    this.touch(entity);
    const property = CELL_ID_OF.get(entity);
    if (property)
      this.noteCells(entity, await this.manager.find<ObjectLiteral>(entity, { where, select: { [property]: true } }));
  }

  private requireOpen(): void {
    if (this.ended) throw new Error('A statement came after its transaction had ended.');
  }

  private touch(entity: EntityClass): void {
    this.requireOpen();
    if (REGISTER_ENTITIES.includes(entity)) this.registerWrites++;
  }
}
