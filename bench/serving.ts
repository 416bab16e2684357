// What the benches of a running server share.
import { Agent, request } from 'node:http';
import { createDatabase, POSTGRES_URL } from '../test/support/database';
import { ServeProcess, type ServeOptions } from '../test/support/process';
import { builtCommand } from './command';
import { createLargeHub, type LargeHubKeys } from './large-hub';

export const DATABASE_KIND = POSTGRES_URL ? 'PostgreSQL' : 'SQLite';
const agent = new Agent({ keepAlive: true });

export async function withLargeHub(cellCount: number, work: (database: string, keys: LargeHubKeys) => Promise<void>) {
  const { location, drop } = await createDatabase();
  try {
    await work(location, await createLargeHub(cellCount, location));
  } finally {
    await drop();
  }
}

/** The built command as a process of its own, with its default settings. */
export async function withServer(
  database: string,
  options: ServeOptions,
  work: (url: string, server: ServeProcess) => Promise<void>,
) {
  const server = new ServeProcess(database, { main: builtCommand(), ...options });
  try {
    await work(await server.listening, server);
  } finally {
    await server.stop();
  }
}

/** The answer's bytes. It spends far less of the shared cores than `fetch` and parsing would. */
export function ask(url: string, key: string, query: string, variables?: object): Promise<Buffer> {
  const headers = { authorization: `Bearer ${key}`, 'content-type': 'application/json' };
  return new Promise((resolve, reject) => {
    const chunks: Buffer[] = [];
    request(`${url}/graphql`, { method: 'POST', agent, headers }, (response) =>
      response
        .on('data', (chunk) => chunks.push(chunk))
        .on('end', () => {
          const body = Buffer.concat(chunks);
          return body.includes('"errors":') ? reject(new Error(String(body).slice(0, 500))) : resolve(body);
        }),
    )
      .on('error', reject)
      .end(JSON.stringify({ query, variables }));
  });
}

export function percentile(values: readonly number[], percent: number): number {
  return values.toSorted((a, b) => a - b)[Math.ceil((values.length * percent) / 100) - 1];
}

export function against(target: string, met: boolean): string {
  return `(target ${target}: ${met ? 'met' : 'MISSED'})`;
}
