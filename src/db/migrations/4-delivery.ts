import { ScriptMigration } from './ddl';

export class Delivery1797800000004 extends ScriptMigration {
  protected readonly script: string = `
    CREATE TABLE delivery_channel (
      id text PRIMARY KEY, party text NOT NULL, key_id text REFERENCES api_key (id), medium text NOT NULL,
      target text NOT NULL, secret text, event_kinds text, state text NOT NULL, read_seq integer NOT NULL,
      created_at text NOT NULL
    ) WITHOUT ROWID;
    CREATE TABLE delivery (
      id text PRIMARY KEY, party text NOT NULL, channel_id text REFERENCES delivery_channel (id) ON DELETE CASCADE,
      letter_to text, receiver text NOT NULL, event_seq integer NOT NULL REFERENCES event (seq),
      subject_id text NOT NULL, target text, state text NOT NULL, attempts integer NOT NULL, last_attempt_at text,
      next_attempt_at text, leased_until text, failure text, UNIQUE (receiver, event_seq)
    ) WITHOUT ROWID;
    CREATE INDEX delivery_of_party ON delivery (party, id);
    CREATE INDEX delivery_on_channel ON delivery (channel_id, id);
    CREATE INDEX delivery_about_subject ON delivery (subject_id, receiver, event_seq);
    CREATE INDEX delivery_pending ON delivery (receiver, next_attempt_at, event_seq) WHERE state = 'PENDING';
    CREATE INDEX delivery_leased ON delivery (leased_until) WHERE leased_until IS NOT NULL;
    CREATE TABLE letter_cursor (id integer PRIMARY KEY CHECK (id = 1), read_seq integer NOT NULL);
    INSERT INTO letter_cursor VALUES (1, 0);
  `;
}
