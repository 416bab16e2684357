import { sql } from '../../db/sql';
import { Person, SignIn } from '../../entities/access/people';
import { ApiKey } from '../../entities/api-key';
import { Routine } from '../../events/routine';
import type { Credential } from '../access';
import { hasExpired } from '../grants';
import type { Hub } from '../hub';

const TICK_MS = 500;

interface Watched {
  credential: Credential;
  onEnd(reason: string): void;
}

function expiryOf(credential: Credential, nowMs: number): string | undefined {
  if (credential.signIn && hasExpired(credential.signIn, nowMs)) return 'The sign-in has expired';
  // A person's admission can be extended, so its end is read from the database.
  return credential.keyId !== null && hasExpired(credential, nowMs) ? 'The API key has expired' : undefined;
}

/** Tells sockets and streams, which are authenticated only when they open, that their key or sign-in has ended. */
export class CredentialWatch {
  private readonly watched = new Set<Watched>();
  /** One of these may have been revoked between being authenticated and being watched. */
  private readonly unchecked = new Set<Watched>();
  private readonly routine: Routine;

  constructor(private readonly hub: Pick<Hub, 'store' | 'feed' | 'log' | 'lastUse'>) {
    const onError = (err: unknown): void => hub.log.error({ err }, "Cannot check subscribers' keys");
    this.routine = new Routine(TICK_MS, () => this.tick(), onError);
    // The feed waits for its watchers, so no event that follows an end reaches the one whose access has ended.
    hub.feed.watch(async (state, before) => {
      this.endExpired();
      if (state.revocations !== before.revocations) await this.endRevoked([...this.watched]);
    });
  }

  /** Calls `onEnd` at most once, with a reason that fits in a close frame. Returns how to stop watching. */
  watch(credential: Credential, onEnd: (reason: string) => void): () => void {
    const each = { credential, onEnd };
    this.watched.add(each);
    this.unchecked.add(each);
    return () => void (this.watched.delete(each), this.unchecked.delete(each));
  }

  stop(): Promise<void> {
    return this.routine.stop();
  }

  private end(each: Watched, reason: string | undefined): void {
    if (reason !== undefined && this.watched.delete(each)) each.onEnd(reason);
  }

  private endExpired(): void {
    const nowMs = this.hub.store.clock();
    for (const each of this.watched) this.end(each, expiryOf(each.credential, nowMs));
  }

  private async tick(): Promise<void> {
    this.endExpired();
    // A key that only listens is in use too.
    for (const { credential } of this.watched) this.hub.lastUse.note(credential);
    const fresh = [...this.unchecked];
    await this.endRevoked(fresh);
    for (const each of fresh) this.unchecked.delete(each);
  }

  private async endRevoked(some: readonly Watched[]): Promise<void> {
    const { reader } = this.hub.store;
    const distinct = (pick: (credential: Credential) => string | null | undefined): string[] => [
      ...new Set(some.flatMap(({ credential }) => pick(credential) ?? [])),
    ];
    const [keyIds, personIds] = [distinct(({ keyId }) => keyId), distinct(({ personId }) => personId)];
    const digests = distinct(({ signIn }) => signIn?.digest);
    const revoked = await reader.rowsIn(ApiKey, keyIds, (ids) => sql`t.id IN ${ids} AND t.revoked_at IS NOT NULL`);
    const removed = await reader.rowsIn(Person, personIds, (ids) => sql`t.id IN ${ids} AND t.removed_at IS NOT NULL`);
    const standing = await reader.rowsIn(SignIn, digests, (batch) => sql`t.digest IN ${batch}`);
    for (const each of some) {
      const { keyId, personId, signIn } = each.credential;
      if (revoked.some(({ id }) => id === keyId)) this.end(each, 'The API key was revoked');
      if (removed.some(({ id }) => id === personId)) this.end(each, 'The person was removed');
      if (signIn?.digest && !standing.some(({ digest }) => digest === signIn.digest)) this.end(each, 'Signed out');
    }
  }
}
