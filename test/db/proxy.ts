import { once } from 'node:events';
import { connect, createServer, type AddressInfo, type Socket } from 'node:net';

/** Stands between a hub and the tests' PostgreSQL, so that a test can delay or cut that hub's connections alone. */
export async function startProxy(databaseUrl: string) {
  const target = new URL(databaseUrl);
  const sockets = new Set<Socket>();
  let state: 'open' | 'cut' | 'silent' = 'open';
  /** Gets the next write that is about to commit: such a write sends NOTIFY last. */
  let onCommit: ((client: Socket, server: Socket) => void) | undefined;

  const proxy = createServer({ noDelay: true }, (client) => {
    if (state === 'cut') return client.destroy();
    const server = connect({ port: Number(target.port || 5432), host: target.hostname, noDelay: true });
    for (const [from, to] of [
      [client, server],
      [server, client],
    ]) {
      sockets.add(from);
      from.on('data', (bytes) => state === 'open' && to.write(bytes));
      from.on('error', () => undefined).on('close', () => (sockets.delete(from), to.destroy()));
    }
    client.on('data', (bytes) => {
      if (!onCommit || !bytes.includes('NOTIFY')) return;
      onCommit(client, server);
      onCommit = undefined;
    });
  });
  await once(proxy.listen(0, '127.0.0.1'), 'listening');
  const url = new URL(databaseUrl);
  url.host = `127.0.0.1:${(proxy.address() as AddressInfo).port}`;
  const become = (next: typeof state) => {
    state = next;
    if (next !== 'silent') sockets.forEach((socket) => socket.destroy());
  };

  return {
    url: url.href,
    cut: () => become('cut'),
    /** Connections stay open, but nothing passes. */
    fallSilent: () => become('silent'),
    restore: () => become('open'),
    /** Resolves when a write has numbered its events and is kept from committing. Gives the way to let it go on. */
    holdNextCommit: () =>
      new Promise<() => void>((resolve) => {
        onCommit = (client) => (client.pause(), resolve(() => client.resume()));
      }),
    /** The next write commits, but its connection breaks before the hub hears so. */
    loseNextAcknowledgement() {
      onCommit = (client, server) =>
        server.prependListener('data', (bytes) => bytes.includes('COMMIT') && client.destroy());
    },
    stop: () => (become('cut'), once(proxy.close(), 'close')),
  };
}

export type Proxy = Awaited<ReturnType<typeof startProxy>>;
