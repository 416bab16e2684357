import { ScriptMigration } from './ddl';

export class Core1797800000001 extends ScriptMigration {
  protected readonly script: string = `
    CREATE TABLE hub_state (
      id integer PRIMARY KEY CHECK (id = 1), event_seq integer NOT NULL, register_revision integer NOT NULL,
      revocations integer NOT NULL, demo boolean NOT NULL
    );
    INSERT INTO hub_state VALUES (1, 0, 0, 0, FALSE);

    CREATE TABLE licence_holder (
      id text PRIMARY KEY, code text NOT NULL UNIQUE, name text NOT NULL, country text NOT NULL, contact_email text,
      version integer NOT NULL
    ) WITHOUT ROWID;
    CREATE TABLE api_key (
      id text PRIMARY KEY, digest text NOT NULL UNIQUE, hint text NOT NULL, role text NOT NULL, country text,
      holder_id text REFERENCES licence_holder (id), label text, created_at text NOT NULL, revoked_at text
    ) WITHOUT ROWID;
    CREATE TABLE frequency_block (
      id text PRIMARY KEY, holder_id text NOT NULL REFERENCES licence_holder (id), country text NOT NULL,
      low_khz integer NOT NULL, high_khz integer NOT NULL, valid_from text NOT NULL, valid_to text
    ) WITHOUT ROWID;
    CREATE TABLE spectrum_use (
      id text PRIMARY KEY, holder_id text NOT NULL REFERENCES licence_holder (id), country text NOT NULL,
      technology text NOT NULL, centre_mhz double precision NOT NULL, bandwidth_mhz double precision NOT NULL,
      valid_from text NOT NULL, valid_to text, planned_by_notice_id text, retired_by_notice_id text,
      retired_after text, cancelled boolean NOT NULL
    ) WITHOUT ROWID;

    CREATE TABLE change_notice (
      id text PRIMARY KEY, holder_id text NOT NULL REFERENCES licence_holder (id), country text NOT NULL,
      retired_use_ids text NOT NULL, new_use_ids text NOT NULL, announced_on text NOT NULL,
      counted_from text NOT NULL, window_opens_on text NOT NULL,
      effective_on text NOT NULL, short_notice boolean NOT NULL, note text,
      amended_on text, withdrawn_on text, window_announced boolean NOT NULL, effect_announced boolean NOT NULL,
      version integer NOT NULL
    ) WITHOUT ROWID;
    CREATE INDEX change_notice_pending ON change_notice (effect_announced, withdrawn_on);
    CREATE TABLE notice_reader (
      notice_id text NOT NULL REFERENCES change_notice (id), holder_id text NOT NULL REFERENCES licence_holder (id),
      affected boolean NOT NULL, PRIMARY KEY (notice_id, holder_id)
    ) WITHOUT ROWID;

    CREATE TABLE antenna_pattern (
      id text PRIMARY KEY, holder_id text NOT NULL REFERENCES licence_holder (id), country text NOT NULL,
      name text NOT NULL, gain_dbi double precision, cuts text NOT NULL, UNIQUE (holder_id, name)
    );
    CREATE TABLE station (
      id text PRIMARY KEY, holder_id text NOT NULL REFERENCES licence_holder (id), country text NOT NULL,
      name text NOT NULL, latitude double precision NOT NULL, longitude double precision NOT NULL,
      version integer NOT NULL, UNIQUE (holder_id, name)
    ) WITHOUT ROWID;
    CREATE INDEX station_of_holder ON station (holder_id, id);
    CREATE INDEX station_in_country ON station (country, id);
    CREATE TABLE cell (
      id text PRIMARY KEY, station_id text NOT NULL REFERENCES station (id) ON DELETE CASCADE,
      holder_id text NOT NULL, country text NOT NULL, position integer NOT NULL, name text NOT NULL,
      technology text NOT NULL, centre_mhz double precision NOT NULL, bandwidth_mhz double precision NOT NULL,
      erp_dbw double precision NOT NULL, pci integer, scrambling_code integer, antenna text NOT NULL,
      pattern_id text REFERENCES antenna_pattern (id), carrier_key text NOT NULL, shape text NOT NULL,
      UNIQUE (station_id, name)
    ) WITHOUT ROWID;
    CREATE INDEX cell_on_carrier ON cell (carrier_key);
    CREATE INDEX cell_with_pattern ON cell (pattern_id) WHERE pattern_id IS NOT NULL;
    CREATE TABLE exposure (
      cell_id text NOT NULL REFERENCES cell (id) ON DELETE CASCADE, setting_key text NOT NULL,
      field0 double precision NOT NULL, field1 double precision, field2 double precision, field3 double precision,
      field4 double precision, ground text NOT NULL, terrain_gap text, border_distance_km double precision NOT NULL,
      border_chainage_km double precision NOT NULL, fingerprint text NOT NULL, lines text NOT NULL,
      PRIMARY KEY (cell_id, setting_key)
    ) WITHOUT ROWID;
    CREATE INDEX exposure_in_setting ON exposure (setting_key);
    CREATE TABLE cell_cover (
      cell_id text NOT NULL, source_id text NOT NULL, kind text NOT NULL, shape text NOT NULL,
      max_erp_dbw double precision NOT NULL, valid_from text NOT NULL, valid_to text, PRIMARY KEY (cell_id, source_id)
    ) WITHOUT ROWID;
    CREATE INDEX cell_cover_from_source ON cell_cover (source_id);

    CREATE TABLE event (
      seq integer PRIMARY KEY, id text NOT NULL, kind text NOT NULL, occurred_at text NOT NULL,
      subject_id text NOT NULL, summary text NOT NULL, data text NOT NULL
    );
    CREATE INDEX event_about_subject ON event (subject_id, seq);
    CREATE TABLE event_recipient (
      party text NOT NULL, seq integer NOT NULL REFERENCES event (seq), PRIMARY KEY (party, seq)
    ) WITHOUT ROWID;
    CREATE INDEX event_recipient_of_event ON event_recipient (seq);
    CREATE TABLE idempotency (
      party text NOT NULL, idempotency_key text NOT NULL, digest text NOT NULL, result_id text NOT NULL,
      PRIMARY KEY (party, idempotency_key)
    ) WITHOUT ROWID;
  `;
}
