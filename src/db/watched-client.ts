import { Client, type ClientConfig } from 'pg';

const CONNECT_TIMEOUT_MS = 5000;
const KEEP_ALIVE_MS = 10_000;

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
    }

    // eslint-disable-next-line @typescript-eslint/no-explicit-any -- it stands for all of pg's overloads
    override query(...args: unknown[]): any {
      this.watch();
      return Reflect.apply(super.query, this, args);
    }

    override end(...args: unknown[]): Promise<void> {
      this.watch(CONNECT_TIMEOUT_MS);
      return Reflect.apply(super.end, this, args);
    }

    private watch(waitMs = silenceMs): void {
      clearTimeout(this.watchdog);
      this.watchdog = setTimeout(() => this.connection.stream.destroy(), waitMs).unref();
    }
  };
}
