import { userInfo } from 'node:os';
import { Client, defaults, type ClientConfig } from 'pg';

/** A busy server is slow to take a connection, and must not count as away. */
const CONNECT_TIMEOUT_MS = 15_000;
const GOODBYE_MS = 3000;
const KEEP_ALIVE_MS = 10_000;

try {
  // As psql does. pg looks only at $USER, which a container or a supervisor may not set.
  defaults.user ??= userInfo().username;
} catch {
  // The user has no name, so the URL must give one.
}

/**
 * A PostgreSQL client that gives up its connection when a statement gets no answer. pg's own `query_timeout` fails the
 * statement but hands the dead connection back to the pool.
 */
export function watchedClient(silenceMs: number): new (config?: ClientConfig) => Client {
  return class extends Client {
    private watchdog?: NodeJS.Timeout;

    constructor(config?: ClientConfig) {
      // The pool hides the password from a spread.
      super({
        ...config,
        password: config?.password,
        connectionTimeoutMillis: CONNECT_TIMEOUT_MS,
        keepAlive: true,
        keepAliveInitialDelayMillis: KEEP_ALIVE_MS,
      });
      const rest = (): void => clearTimeout(this.watchdog);
      this.on('drain', rest).on('end', rest);
      // The pool listens only after `onConnect`. A statement that is cut off fails by itself.
      this.on('error', rest);
    }

    // eslint-disable-next-line @typescript-eslint/no-explicit-any -- it stands for all of pg's overloads
    override query(...args: unknown[]): any {
      this.watch();
      return Reflect.apply(super.query, this, args);
    }

    override end(...args: unknown[]): Promise<void> {
      this.watch(GOODBYE_MS);
      return Reflect.apply(super.end, this, args);
    }

    private watch(waitMs = silenceMs): void {
      clearTimeout(this.watchdog);
      this.watchdog = setTimeout(() => this.connection.stream.destroy(), waitMs).unref();
    }
  };
}
