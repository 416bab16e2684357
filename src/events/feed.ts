import { EventEmitter } from 'node:events';
import { sql } from '../db/sql';
import { readState, type Store } from '../db/store';
import type { Party, StoredEvent } from '../entities/event';
import type { HubState } from '../entities/hub-state';
import { readEvents } from './log';
import { Routine } from './routine';

/** Catches what a lost wake-up, or another process on the same SQLite file, would leave unseen. */
const POLL_MS = 500;
const READ_AHEAD = 100;

/** Watches the log and wakes whoever waits on it. It holds no events: every reader pulls them from the log. */
export class EventFeed {
  private readonly routine: Routine;
  private readonly waiters = new EventEmitter().setMaxListeners(0);
  private readonly watchers: ((state: HubState, before: HubState) => Promise<void> | void)[] = [];
  /** For each party, the newest event seen to be for it since start-up. */
  private readonly newestSeq = new Map<Party, number>();
  /** A party's subscribers mostly want the same rows at the same moment. */
  private readonly reads = new Map<string, Promise<StoredEvent[]>>();

  private constructor(
    private readonly store: Store,
    private state: HubState,
    onError: (error: unknown) => void,
  ) {
    this.routine = new Routine(POLL_MS, () => this.poll(), onError);
    store.onCommit(() => this.routine.wake());
  }

  static async start(store: Store, onError: (error: unknown) => void): Promise<EventFeed> {
    return new EventFeed(store, await readState(store.reader), onError);
  }

  /** Called when the hub's state row has changed, before any subscriber is woken. If it fails, it is called again. */
  watch(watcher: (state: HubState, before: HubState) => Promise<void> | void): void {
    this.watchers.push(watcher);
  }

  /**
   * A party's events after `afterSeq`, for ever. Replay and live delivery are one loop over the log, so there is no
   * seam to lose an event in, and a reader that stops costs no memory.
   */
  follow(party: Party, afterSeq: number, accepts: (event: StoredEvent) => boolean): AsyncIterableIterator<StoredEvent> {
    let seq = afterSeq;
    let unread: StoredEvent[] = [];
    /** Once caught up: all of the party's events up to this number have been read. */
    let readThroughSeq = -1;
    let ended = false;
    let wake = (): void => undefined;
    const onWake = (): void => wake();
    this.waiters.on(party, onWake);

    const next = async (): Promise<IteratorResult<StoredEvent>> => {
      while (!ended) {
        const event = unread.shift();
        if (event) {
          seq = event.seq;
          if (accepts(event)) return { value: event, done: false };
        } else if (readThroughSeq >= (this.newestSeq.get(party) ?? 0)) {
          await new Promise<void>((resolve) => (wake = resolve));
        } else {
          const { headSeq } = this;
          const read = await this.read(party, seq, headSeq);
          // Events past the head wait for the watchers, so none that follows a revocation reaches that key.
          unread = read?.filter((each) => each.seq <= headSeq) ?? [];
          if (read && unread.length < READ_AHEAD) readThroughSeq = headSeq;
        }
      }
      return { value: undefined, done: true };
    };
    const end = (): Promise<IteratorResult<StoredEvent>> => {
      ended = true;
      this.waiters.off(party, onWake);
      wake();
      return Promise.resolve({ value: undefined, done: true });
    };
    return {
      next,
      return: end,
      throw: end,
      [Symbol.asyncIterator]() {
        return this;
      },
    };
  }

  /** The newest event that this process knows of. */
  get headSeq(): number {
    return this.state.eventSeq;
  }

  stop(): Promise<void> {
    return this.routine.stop();
  }

  /** Null, after a pause, while the database is away: a subscription outlasts that. */
  private async read(party: Party, afterSeq: number, headSeq: number): Promise<StoredEvent[] | null> {
    // The head is part of the key, so that nobody joins a read which began before an event it knows of.
    const key = `${party} ${afterSeq} ${headSeq}`;
    let read = this.reads.get(key);
    if (!read) {
      read = readEvents(this.store.reader, party, afterSeq, READ_AHEAD).finally(() => this.reads.delete(key));
      this.reads.set(key, read);
    }
    return read.catch(() => new Promise((resolve) => setTimeout(resolve, POLL_MS, null).unref()));
  }

  private async poll(): Promise<void> {
    const before = this.state;
    const state = await readState(this.store.reader);
    if (JSON.stringify(state) === JSON.stringify(before)) return;
    for (const watcher of this.watchers) await watcher(state, before);
    const news = await this.store.reader.query<{ party: Party; seq: number }>(
      sql`SELECT party, max(seq) AS seq FROM event_recipient WHERE seq > ${before.eventSeq} AND seq <= ${state.eventSeq} GROUP BY party`,
    );
    this.state = state;
    // The log only shrinks when the database is restored, or fails over to a standby that lagged.
    if (state.eventSeq < before.eventSeq) this.newestSeq.clear();
    for (const { party, seq } of news) {
      this.newestSeq.set(party, seq);
      this.waiters.emit(party);
    }
  }
}
