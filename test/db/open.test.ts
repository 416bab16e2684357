import { readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Database } from 'sqlite3';
import { MIGRATIONS_TABLE } from '../../src/db/data-sources';
import { inspect } from '../../src/db/open';
import { raw } from '../../src/db/sql';
import { Store } from '../../src/db/store';
import { createDatabase, describeOnPostgres, describeOnSqlite, onPostgres, POSTGRES_URL } from '../support/database';
import { scratchFolders } from '../support/terrain';

const folder = scratchFolders();

test('a database from a newer version is refused, and left untouched', async () => {
  const { location, drop } = await createDatabase();
  const store = await Store.open(location);
  // With a migration of ours still due as well, which must not run.
  await store.write((tx) => tx.query(raw(`UPDATE ${MIGRATIONS_TABLE} SET name = 'Future' WHERE id = 2`)));
  await store.close();
  const contents = async () =>
    POSTGRES_URL
      ? onPostgres(`SELECT xmin, * FROM ${MIGRATIONS_TABLE} ORDER BY id`, location)
      : readFileSync(location, 'hex');
  const before = await contents();
  const refusal = 'A newer version of Borderband wrote it (migration Future)';
  await expect(Store.open(location)).rejects.toThrow(refusal);
  await expect(inspect(location, async () => undefined)).rejects.toThrow(refusal);
  expect(await contents()).toEqual(before);
  await drop();
});

describeOnSqlite('an SQLite file', () => {
  test('is created with its folder, for its owner alone, and syncs each commit', async () => {
    const path = join(folder(), 'new/hub.sqlite');
    const store = await Store.open(path);
    expect([path, `${path}-wal`].map((each) => statSync(each).mode & 0o777)).toEqual([0o600, 0o600]);
    expect(await store.write((tx) => tx.query(raw('PRAGMA synchronous')))).toEqual([{ synchronous: 2 }]);
    await store.close();
  });

  test('that is not a hub is refused, and left untouched', async () => {
    const [text, foreign] = ['cells.csv', 'other.sqlite'].map((name) => join(folder(), name));
    writeFileSync(text, 'station,cell\n'.repeat(100));
    await new Promise((resolve) => new Database(foreign).exec('CREATE TABLE other (id)').close(resolve));
    const before = [text, foreign].map((path) => readFileSync(path, 'hex'));
    await expect(Store.open(text)).rejects.toThrow('is not an SQLite database');
    await expect(Store.open(foreign)).rejects.toThrow('the database of another program');
    expect([text, foreign].map((path) => readFileSync(path, 'hex'))).toEqual(before);
  });

  test('cannot be a folder, memory or a URL of another kind', async () => {
    await expect(Store.open(folder())).rejects.toThrow('cannot be opened as a file');
    for (const database of ['', ':memory:', 'mysql://hub'])
      await expect(Store.open(database)).rejects.toThrow('Must be the path of an SQLite file, or a postgres:// URL.');
  });
});

describeOnPostgres('a PostgreSQL URL', () => {
  test('that cannot be used gives the cause without the password', async () => {
    const absent = Object.assign(new URL(POSTGRES_URL!), { pathname: 'borderband_absent' });
    await expect(Store.open(absent.href)).rejects.toThrow(
      /^database: PostgreSQL refused: [^@]*borderband_absent[^@]*$/,
    );
    const stopped = Store.open(`postgres://hub:secret@localhost/hub?host=${folder()}`);
    await expect(stopped).rejects.toThrow(/^Cannot use the PostgreSQL database: connect ENOENT [^@]*$/);
  });
});
