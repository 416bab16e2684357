import { spawn, type ChildProcess } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createServer, type AddressInfo } from 'node:net';
import { tmpdir, userInfo } from 'node:os';
import { join } from 'node:path';
import { MigrationExecutor } from 'typeorm';
import { postgresSource } from '../../src/db/data-sources';
import { raw } from '../../src/db/sql';
import { Store } from '../../src/db/store';
import * as ops from '../generated/operations';
import { captureLog, cursorOf, followNotices, planOn } from '../server/support';
import { describeOnPostgres, onPostgres, POSTGRES_URL } from '../support/database';
import { TestHub } from '../support/hub';
import { describeWithProgram, works } from '../support/programs';
import { until } from '../support/receivers';
import { inside, saveStation, startWorld, type World } from '../support/world';

describeOnPostgres('a LATIN1 database', () => {
  const name = `borderband_test_${randomBytes(6).toString('hex')}`;
  const location = () => Object.assign(new URL(POSTGRES_URL!), { pathname: name }).href;
  beforeAll(() => onPostgres(`CREATE DATABASE ${name} ENCODING 'LATIN1' LOCALE 'C' TEMPLATE template0`));
  afterAll(() => onPostgres(`DROP DATABASE ${name} WITH (FORCE)`));

  test('is refused by name while it is empty, and left so', async () => {
    await expect(Store.open(location())).rejects.toThrow('Its encoding is LATIN1, but the hub needs UTF8');
    expect(await onPostgres("SELECT 1 FROM pg_tables WHERE schemaname = 'public'", location())).toEqual([]);
  });

  test('that holds a hub of the release opens with a warning, and says why a name cannot be stored', async () => {
    const source = await postgresSource(location(), 'writer').initialize();
    source.migrations.length = 5;
    await new MigrationExecutor(source).executePendingMigrations();
    await source.destroy();
    const { log, lines } = captureLog('warn');
    const hub = new TestHub({ location: location(), drop: async () => undefined });
    await hub.boot({ hub: { log } });
    const norway = await hub.client('ADMINISTRATION', 'NO');
    const register = async (code: string, holder: string) =>
      JSON.stringify(await norway.send(ops.RegisterHolderDocument, { input: { code, name: holder } }));
    const answers = [await register('a', 'Ørje–Töcksfors'), await register('b', 'Čáhppes')];
    await hub.stop();
    expect(lines.map(({ msg }) => msg)).toContainEqual(expect.stringContaining('encoding is LATIN1'));
    expect(answers).toEqual([expect.stringContaining('"userErrors":[]'), expect.stringContaining('move it to UTF8')]);
  });
});

describeOnPostgres('behind a pooler', () => {
  const pgbouncer = ['pgbouncer', '/usr/sbin/pgbouncer'].find((command) => works(command, '--version'));
  describeWithProgram('PgBouncer', pgbouncer !== undefined, () => {
    const folder = mkdtempSync(join(tmpdir(), 'borderband-pgbouncer-'));
    let world: World;
    let pooler: ChildProcess;
    let through: (mode: string) => string;

    beforeAll(async () => {
      world = await startWorld();
      const { hostname, port, pathname, username, password } = new URL(world.hub.database.location);
      const login = `user=${username || userInfo().username}${password && ` password=${password}`}`;
      const free = createServer().listen(0, '127.0.0.1');
      await once(free, 'listening');
      const poolerPort = (free.address() as AddressInfo).port;
      await once(free.close(), 'close');
      const settings = [
        '[databases]',
        ...['session', 'transaction', 'statement'].map(
          (mode) =>
            `${mode} = host=${hostname} port=${port || 5432} dbname=${pathname.slice(1)} ${login} pool_mode=${mode}`,
        ),
        '[pgbouncer]',
        ...['listen_addr = 127.0.0.1', `listen_port = ${poolerPort}`, 'unix_socket_dir =', 'auth_type = any'],
      ];
      writeFileSync(join(folder, 'pgbouncer.ini'), settings.join('\n'));
      // It refuses to run as root.
      const user = process.getuid?.() === 0 ? ['--user', 'nobody'] : [];
      pooler = spawn(pgbouncer!, [...user, join(folder, 'pgbouncer.ini')], { stdio: 'ignore' });
      through = (mode) => `postgres://hub@127.0.0.1:${poolerPort}/${mode}`;
      await until(() => onPostgres('SELECT 1', through('session')).catch(() => undefined));
    });
    afterAll(async () => {
      pooler.kill('SIGKILL');
      await world.hub.stop();
      rmSync(folder, { recursive: true });
    });

    test('in session mode the hub writes, pushes and keeps its settings', async () => {
      const replica = await world.hub.replica({ hub: { database: through('session') } });
      const fjell = replica.clientWith(world.fjell.key);
      const take = followNotices(fjell, await cursorOf(fjell));
      await saveStation(fjell, 'Pooled', inside('NO', 60));
      const id = await planOn(world.skog, 0);
      const names = ['jit', 'lock_timeout', 'idle_in_transaction_session_timeout'];
      const settings = raw(`SELECT ${names.map((each) => `current_setting('${each}') AS ${each}`).join()}`);
      const [row] = await replica.hub.store.write((tx) => tx.query<object>(settings));
      expect([await take(1), Object.values(row)]).toEqual([[id], ['off', '2min', '2min']]);
      await replica.shutDown();
    });

    test('in the other modes it says at start-up why not', async () => {
      await expect(Store.open(through('transaction'))).rejects.toThrow("set PgBouncer's pool_mode to session");
      await expect(Store.open(through('statement'))).rejects.toThrow('statement pooling mode');
    });
  });
});
