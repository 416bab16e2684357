// The yardstick of the portal bench: the built schema and services on stock Apollo, with TypeORM loading entities.
// It keeps the hub's batching and its register in memory, and has no limits, log or metrics to pay for.
import { ApolloServer } from '@apollo/server';
import { startStandaloneServer } from '@apollo/server/standalone';
import { join } from 'node:path';
import type { Sql } from '../src/db/sql';
import type { EntityClass } from '../src/entities';
import { builtCommand } from './command';

// eslint-disable-next-line @typescript-eslint/no-require-imports -- both sides must run the same compiled code
const built = (path: string) => require(join(builtCommand(), '../..', path));
const { Reader }: typeof import('../src/db/reader') = built('db/reader');
const { schema }: typeof import('../src/resolvers') = built('resolvers');
const { Context }: typeof import('../src/services/context') = built('services/context');
const { Hub }: typeof import('../src/services/hub') = built('services/hub');
const { authenticate }: typeof import('../src/services/credentials/authenticate') = built(
  'services/credentials/authenticate',
);

Reader.prototype.rows = function <Row extends object>(entity: EntityClass<Row>, where: Sql) {
  const values: Parameters<Sql['render']>[1] = [];
  const condition = where.render('postgres', values).replace(/\$(\d+)/g, ':p$1');
  const parameters = Object.fromEntries(values.map((value, at) => [`p${at + 1}`, value]));
  return this.manager.createQueryBuilder(entity, 't').where(condition, parameters).getMany();
};

async function serve(database: string): Promise<void> {
  const hub = await Hub.open({ database });
  const { url } = await startStandaloneServer(new ApolloServer({ schema }), {
    listen: { host: '127.0.0.1', port: 0 },
    context: async ({ req }) => new Context(hub, await authenticate(hub, req.headers.authorization)),
  });
  console.log(`${url}graphql`);
}

void serve(process.argv[process.argv.indexOf('--database') + 1]);
