import { QueryFailedError, QueryRunnerAlreadyReleasedError } from 'typeorm';
import { refuse } from '../engine/faults';

const MESSAGES = {
  away: 'The database cannot be reached. A write that was under way is either stored whole or not at all.',
  busy: 'The database is busy with other work.',
  full: 'The database can take no more: it is full or cannot be written to.',
};
export type OutageKind = keyof typeof MESSAGES;

/** Node's, SQLite's and PostgreSQL's codes, and the messages of the pg errors that have none. */
const SIGNS: [OutageKind, RegExp][] = [
  ['full', /^(SQLITE_(FULL|READONLY|IOERR)|53100$|25006$)/],
  ['busy', /^(SQLITE_BUSY|55P03$|57014$|53[234]00$|timeout exceeded when trying to connect)/],
  ['away', /^(E(CONN\w+|PIPE|TIMEDOUT|HOST\w+|NET\w+|NOTFOUND|AI_AGAIN)$|08\w{3}$|57P0\d$|25P03$)/],
  ['away', /^(Connection terminated|timeout expired|Client (has encountered|was closed))/],
];

const UNTRANSLATABLE_CHARACTER = '22P05';

/** The database failed for a reason that may pass. Its message is fit to show to a user. */
export class Outage extends Error {
  override readonly name: string = 'Outage';

  constructor(
    readonly kind: OutageKind,
    cause?: unknown,
  ) {
    super(MESSAGES[kind], { cause });
  }
}

/** Throws a driver's error again: as an `Outage` if it is one, and always without the statement's values. */
export function rethrow(error: unknown): never {
  if (typeof error !== 'object' || error === null || error instanceof Outage) throw error;
  // TypeORM lets go of a connection that breaks between two statements.
  if (error instanceof QueryRunnerAlreadyReleasedError) throw new Outage('away');
  const cause = error instanceof QueryFailedError ? error.driverError : error;
  const { code, message, syscall } = cause as NodeJS.ErrnoException;
  if (code === UNTRANSLATABLE_CHARACTER)
    refuse([], "The hub's database cannot hold one of the characters. Its operator must move it to UTF8.");
  // A stopped server's Unix socket gives ENOENT, which alone could mean any file.
  const kind = syscall === 'connect' ? 'away' : SIGNS.find(([, sign]) => sign.test(code ?? message))?.[0];
  if (kind) throw new Outage(kind, cause);
  if (!(error instanceof QueryFailedError)) throw error;
  // The error ends in the log, and the values may be secrets or a holder's stations.
  throw Object.assign(new Error(error.message), { code, statement: error.query.slice(0, 500) });
}
