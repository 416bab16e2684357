import { ScriptMigration } from './ddl';

export class Procedure1797800000002 extends ScriptMigration {
  protected readonly script: string = `
    CREATE TABLE coordination_case (
      id text PRIMARY KEY, reference text NOT NULL UNIQUE, holder_id text NOT NULL REFERENCES licence_holder (id),
      country text NOT NULL, cell_count integer NOT NULL, note text, submissions integer NOT NULL,
      submitted_on text NOT NULL, returned_on text, sent_on text, sent_by_other_means boolean NOT NULL, message text,
      periods text, received_on text, reply_due_on text, remind_on text, reminded_on text, reminder_due_on text,
      last_day_to_reply_on text, replied_on text, answer text, reply_comment text, conditions text NOT NULL,
      reply_is_second_hand boolean NOT NULL, withdrawn_on text, silence_announced boolean NOT NULL
    );
    CREATE INDEX coordination_case_of_holder ON coordination_case (holder_id, id);
    CREATE INDEX coordination_case_pending ON coordination_case (silence_announced, replied_on, withdrawn_on);

    CREATE TABLE arrangement (
      id text PRIMARY KEY, proposer_holder_id text NOT NULL REFERENCES licence_holder (id),
      partner_holder_id text NOT NULL REFERENCES licence_holder (id), low_khz integer NOT NULL,
      high_khz integer NOT NULL, valid_from text NOT NULL, valid_to text, limits text NOT NULL,
      cell_count integer NOT NULL, note text, proposed_on text NOT NULL, accepted_on text, norway_approved_on text,
      sweden_approved_on text, approved_on text, rejected_on text, withdrawn_on text,
      start_announced boolean NOT NULL, end_announced boolean NOT NULL
    );

    CREATE TABLE cell_copy (
      source_id text NOT NULL, number integer NOT NULL, cell_id text NOT NULL, shape text NOT NULL,
      station_name text NOT NULL, name text NOT NULL, latitude double precision NOT NULL,
      longitude double precision NOT NULL, pattern_name text, cell text NOT NULL, verdict text NOT NULL,
      PRIMARY KEY (source_id, number)
    );
    CREATE INDEX cell_copy_of_cell ON cell_copy (cell_id);

    CREATE TABLE agreement_revision (
      id text PRIMARY KEY, country text NOT NULL, document text, changed_parts text NOT NULL, base_digest text,
      effective_on text NOT NULL, proposed_on text NOT NULL, confirmed_on text, published_seq integer,
      rejected_on text, withdrawn_on text, void_from text, effect_announced boolean NOT NULL
    );
  `;
}
