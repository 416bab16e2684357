import type { Logger } from 'pino';
import { batchesOf, raw, sql } from '../../db/sql';
import type { Store } from '../../db/store';
import { Routine } from '../../events/routine';
import { credentialIdOf, type Credential } from '../access';

const PRECISION_MS = 60_000;

/** Stores when keys and people were last seen: in the background and once a minute each, so that no read waits for it. */
export class LastUse {
  private readonly notedAtMs = new Map<string, number>();
  private readonly unstored = new Set<string>();
  private readonly routine: Routine;

  constructor(
    private readonly store: Store,
    log: Logger,
  ) {
    const onError = (err: unknown): void => log.warn({ err }, 'Cannot store when keys were last used');
    this.routine = new Routine(PRECISION_MS, () => this.storeNoted(), onError);
  }

  note(credential: Credential): void {
    const id = credentialIdOf(credential);
    const nowMs = this.store.clock();
    if (id === null || nowMs - (this.notedAtMs.get(id) ?? 0) < PRECISION_MS) return;
    this.notedAtMs.set(id, nowMs);
    this.unstored.add(id);
    this.routine.wake();
  }

  /** This process may know of a use that is still waiting for its turn to be stored. */
  of({ id, lastUsedAt }: { id: string; lastUsedAt: string | null }): string | null {
    const notedAtMs = this.notedAtMs.get(id);
    const noted = notedAtMs === undefined ? '' : new Date(notedAtMs).toISOString();
    return noted > (lastUsedAt ?? '') ? noted : lastUsedAt;
  }

  stop(): Promise<void> {
    return this.routine.stop();
  }

  private async storeNoted(): Promise<void> {
    const ids = [...this.unstored];
    if (ids.length === 0) return;
    await this.store.write(async (tx) => {
      for (const table of ['api_key', 'person'])
        for (const some of batchesOf(ids))
          await tx.query(sql`UPDATE ${raw(table)} SET last_used_at = ${tx.now} WHERE id IN ${some}`);
    });
    for (const id of ids) this.unstored.delete(id);
  }
}
