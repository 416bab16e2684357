import { userInfo } from 'node:os';
import { Client, defaults, type ClientConfig } from 'pg';

/** A busy server is slow to take a connection, and must not count as away. */
const CONNECT_TIMEOUT_MS = 15_000;
const GOODBYE_MS = 3000;
const KEEP_ALIVE_MS = 10_000;

/** The hub's own sentences use these, and the ISO 8859 encodings have none of them. */
const PLAIN_PUNCTUATION: Record<string, string> = { '–': '-', '—': '-', '−': '-', '…': '...', '’': "'" };
const FINE_PUNCTUATION = new RegExp(`[${Object.keys(PLAIN_PUNCTUATION).join('')}]`, 'g');

function withPlainPunctuation(value: unknown): unknown {
  return typeof value === 'string' ? value.replace(FINE_PUNCTUATION, (mark) => PLAIN_PUNCTUATION[mark]) : value;
}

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
    /** A hub that an earlier version made in such a database must still be able to store its events. */
    private inIso8859 = false;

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
      this.connection.on('parameterStatus', ({ parameterName, parameterValue }) => {
        if (parameterName === 'server_encoding') this.inIso8859 = /^(LATIN|ISO_8859)/.test(parameterValue);
      });
    }

    // eslint-disable-next-line @typescript-eslint/no-explicit-any -- it stands for all of pg's overloads
    override query(...args: unknown[]): any {
      this.watch();
      if (this.inIso8859 && Array.isArray(args[1])) args[1] = args[1].map(withPlainPunctuation);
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
