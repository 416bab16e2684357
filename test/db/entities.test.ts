import { MIGRATIONS_TABLE } from '../../src/db/data-sources';
import { closeSources, openSources } from '../../src/db/open';
import { createDatabase, POSTGRES_URL } from '../support/database';

const COLUMNS = POSTGRES_URL
  ? `SELECT table_name AS "table", column_name AS name, data_type AS type, is_nullable = 'YES' AS nullable
     FROM information_schema.columns WHERE table_schema = current_schema()`
  : `SELECT t.name AS "table", c.name, lower(c.type) AS type, NOT (c."notnull" OR c.pk) AS nullable
     FROM sqlite_master t, pragma_table_info(t.name) c WHERE t.type = 'table' AND t.name NOT LIKE 'sqlite_%'`;
const STORED_AS: Record<string, string> = { 'simple-json': 'text' };

test('the migrations make exactly the columns that the entities describe', async () => {
  const database = await createDatabase();
  const sources = await openSources(database.location);
  const columns: Record<string, string>[] = await sources.writer.query(COLUMNS);
  const described = sources.writer.entityMetadatas.flatMap(({ tableName, columns }) =>
    columns.map(
      ({ databaseName, type, isNullable }) =>
        `${tableName}.${databaseName} ${STORED_AS[String(type)] ?? String(type)} ${isNullable}`,
    ),
  );
  await closeSources(sources);
  await database.drop();
  const made = columns
    .filter(({ table }) => table !== MIGRATIONS_TABLE)
    .map(({ table, name, type, nullable }) => `${table}.${name} ${type} ${Boolean(nullable)}`);
  expect(made.sort()).toEqual(described.sort());
});
