import { readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { backUp } from '../../src/db/backup';
import { raw } from '../../src/db/sql';
import * as ops from '../generated/operations';
import { cursorOf, followNotices, loggedNotices, planOn } from '../server/support';
import { runCli } from '../support/cli';
import { describeOnSqlite } from '../support/database';
import { scratchFolders } from '../support/terrain';
import { inside, lteCell, saveStation, startWorld, type World } from '../support/world';

const folder = scratchFolders();

describeOnSqlite('backup', () => {
  let world: World;
  beforeEach(async () => void (world = await startWorld()));
  afterEach(() => world.hub.stop());

  test('beside a busy server gives a copy of one moment, which a hub can go on from', async () => {
    const { hub, fjell, skog } = world;
    const start = await cursorOf(fjell);
    const first = await planOn(skog, 0);
    const cellsOf = (version: number) => ['a', 'b', 'c'].map((name) => ({ name: `${name}${version}` }));
    let saved = 0;
    const save = () => saveStation(fjell, 'Busy', inside('NO', 5), cellsOf(++saved).map(lteCell));
    await save();

    const to = join(folder(), 'copy.sqlite');
    let outcome;
    void runCli(['backup', '--database', hub.database.location, '--to', to]).then((ended) => (outcome = ended));
    while (!outcome) await save();
    expect(outcome).toEqual({ status: 0, stdout: `Copied ${hub.database.location} to ${to}.\n`, stderr: '' });
    expect([readdirSync(join(to, '..')), statSync(to).mode & 0o777]).toEqual([['copy.sqlite'], 0o600]);
    await planOn(skog, 1);
    const lost = await cursorOf(fjell);

    await hub.shutDown();
    await hub.boot({ hub: { database: to } });
    expect(await hub.hub.store.reader.query(raw('PRAGMA integrity_check'))).toEqual([{ integrity_check: 'ok' }]);
    const [station] = (await fjell.run(ops.StationsDocument)).stations.nodes;
    expect(station.version).toBeGreaterThan(1);
    expect(station.cells).toMatchObject(cellsOf(station.version));
    expect(await loggedNotices(fjell, start)).toEqual([first]);
    await expect(loggedNotices(fjell, lost)).rejects.toThrow('restored from a backup');
    expect([first, await planOn(skog, 2)]).toEqual(await followNotices(fjell, start)(2));
    // Another event now has its number.
    await expect(loggedNotices(fjell, lost)).rejects.toThrow('restored from a backup');
  });

  test('harms no file that is there', async () => {
    const { location } = world.hub.database;
    const to = join(folder(), 'copy.sqlite');
    writeFileSync(to, 'Yesterday');
    await expect(backUp(location, to)).rejects.toThrow('add --overwrite');
    await expect(backUp(`${location}.absent`, to, true)).rejects.toThrow('There is no file');
    await expect(backUp('postgres://hub', to, true)).rejects.toThrow('Use pg_dump');
    await expect(backUp(location, join(folder(), 'absent/copy'))).rejects.toThrow('There is no folder');
    for (const own of [location, `${location}-wal`])
      await expect(backUp(location, own, true)).rejects.toThrow('the database itself');
    expect(readFileSync(to, 'utf8')).toBe('Yesterday');
    await backUp(location, to, true);
    expect(readFileSync(to, 'latin1')).toMatch(/^SQLite format 3/);
  });
});
