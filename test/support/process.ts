import { spawn, type ChildProcessWithoutNullStreams } from 'node:child_process';
import { once } from 'node:events';
import { spawnCli } from './cli';

export interface ServeOptions {
  flags?: string[];
  env?: Record<string, string>;
  /** A built `main.js`, which starts sooner than the sources. */
  main?: string;
}

const KEPT_LOG_CHARACTERS = 1_000_000;

/** A real `borderband serve` on a free port. */
export class ServeProcess {
  /** The end of what it has written to stderr. */
  log = '';
  /** Its address, once it listens. It rejects if the process ends first. */
  readonly listening: Promise<string>;
  /** Its exit status, or null if a signal ended it. */
  readonly exited: Promise<number | null>;
  readonly child: ChildProcessWithoutNullStreams;

  constructor(database: string, { flags = [], env, main }: ServeOptions = {}) {
    const args = ['serve', '--port', '0', '--database', database, ...flags];
    this.child = main
      ? spawn(process.execPath, [main, ...args], { env: { ...process.env, ...env } })
      : spawnCli(args, { env });
    this.exited = once(this.child, 'close').then(([status]) => status);
    this.child.stderr.setEncoding('utf8').on('data', (text) => {
      this.log += text;
      if (this.log.length > 2 * KEPT_LOG_CHARACTERS) this.log = this.log.slice(-KEPT_LOG_CHARACTERS);
    });
    this.listening = new Promise((resolve, reject) => {
      this.child.stdout.setEncoding('utf8').on('data', (text) => {
        const url = /(http:\S+)\/graphql/.exec(text)?.[1];
        if (url) resolve(url);
      });
      void this.exited.then((status) => reject(new Error(`The server ended with status ${status}: ${this.log}`)));
    });
    this.listening.catch(() => undefined);
  }

  stop(signal: NodeJS.Signals = 'SIGTERM') {
    this.child.kill(signal);
    return this.exited;
  }
}
