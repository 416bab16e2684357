import DataLoader from 'dataloader';
import type { Reader } from '../db/reader';
import { sql } from '../db/sql';
import type { Transaction } from '../db/transaction';
import { dayAt, dayFaults, type Day } from '../engine/days';
import { refuseAny } from '../engine/faults';
import type { EntityClass } from '../entities';
import type { Caller } from './access';
import { actorOf, recordWrite, type Subject } from './audit/record';
import { recordRationed } from './audit/rationed';
import { recordNamedBy, subjectOf } from './audit/subject';
import type { Hub } from './hub';
import type { Register } from './register/register';

/** Answers many keys with a fixed number of statements, in the keys' order. */
export type Batch<Key, Value> = (context: Context, keys: readonly Key[]) => Promise<(Value | Error)[]>;

/** A mutation, route or command that is under way, by the name that the audit trail gives it. */
export interface Action {
  name: string;
  input?: object;
  /** Set once a write of it has been stored with its entry. */
  recorded?: boolean;
}

/** One caller's request, or one event for one subscriber. What it caches lasts no longer, and not past a write. */
export class Context {
  readonly today: Day;
  readonly reader: Reader;
  private cache = new Map<unknown, unknown>();

  constructor(
    readonly hub: Hub,
    readonly caller: Caller,
    /** A request's mutations run one after another, so one at a time is enough. */
    public action?: Action,
  ) {
    this.today = dayAt(hub.store.clock());
    this.reader = hub.store.reader;
  }

  /** An `on` argument, checked, or else today. */
  day(on: Day | null | undefined, field = 'on'): Day {
    if (on == null) return this.today;
    return this.memo(`day ${on}`, () => (refuseAny(dayFaults(field, on)), on));
  }

  memo<Value>(key: unknown, make: () => Value): Value {
    if (!this.cache.has(key)) this.cache.set(key, make());
    return this.cache.get(key) as Value;
  }

  register(): Promise<Register> {
    return this.memo('register', () => this.hub.registers.current());
  }

  /** Gathers the keys asked for in one turn of the event loop. `name` tells apart batches that are closures. */
  load<Key, Value>(batch: Batch<Key, Value>, key: Key, name: unknown = batch): Promise<Value> {
    return this.memo(name, () => new DataLoader<Key, Value>((keys) => batch(this, keys))).load(key);
  }

  /** Follows a reference from a row that the caller may see. It checks no visibility of its own. */
  follow<Row extends { id: string }>(entity: EntityClass<Row>, id: string): Promise<Row | null> {
    const batch: Batch<string, Row | null> = async (_, ids) => {
      const rows = await this.reader.rowsIn(entity, ids, (some) => sql`t.id IN ${some}`);
      const byId = new Map(rows.map((row) => [row.id, row]));
      return ids.map((each) => byId.get(each) ?? null);
    };
    return this.load(batch, id, entity);
  }

  /**
   * Stores the action's audit entry in the same transaction. Return the record that was written, or its id, so that the
   * entry can name it. The register is as it stood when the write began. After changing it, ask
   * `hub.registers.within(tx)` again.
   */
  async write<Value>(work: (tx: Transaction, register: Register) => Promise<Value>): Promise<Value> {
    const { hub, caller, action } = this;
    try {
      const stored = await hub.store.write(async (tx) => {
        const register = await hub.registers.within(tx);
        if (!action) return work(tx, register);
        // First, since the work may delete it.
        const named = await recordNamedBy(tx, action.input);
        const value = await work(tx, register);
        await recordWrite(tx, actorOf(caller), action.name, [subjectOf(value, named, register)]);
        return value;
      });
      if (action) action.recorded = true;
      return stored;
    } finally {
      this.cache = new Map();
    }
  }

  /** Call it before a file is handed out, so that none leaves without its entry. */
  async recordExport(subject: Subject): Promise<void> {
    const action = this.action?.name ?? 'export';
    await recordRationed(this.hub.store, actorOf(this.caller), { kind: 'EXPORT', action, subject });
  }
}

/** The rows of each key, for a batch that loads children. */
export function groupedBy<Row>(keys: readonly string[], rows: readonly Row[], keyOf: (row: Row) => string): Row[][] {
  const groups = new Map(keys.map((key): [string, Row[]] => [key, []]));
  for (const row of rows) groups.get(keyOf(row))?.push(row);
  return keys.map((key) => groups.get(key) as Row[]);
}
