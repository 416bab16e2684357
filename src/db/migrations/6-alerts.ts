import { ScriptMigration } from './ddl';

// Format 1 stored one end for a use. Where that is the last day of one of the holder's blocks, the block gave it.
export class Alerts1797800000006 extends ScriptMigration {
  protected readonly script: string = `
    ALTER TABLE hub_state ADD COLUMN cell_revision integer NOT NULL DEFAULT 0;
    ALTER TABLE hub_state ADD COLUMN compared_on text;
    ALTER TABLE hub_state ADD COLUMN compared_register_revision integer NOT NULL DEFAULT 0;
    ALTER TABLE hub_state ADD COLUMN compared_cell_revision integer NOT NULL DEFAULT 0;
    ALTER TABLE hub_state ADD COLUMN compared_event_seq integer NOT NULL DEFAULT 0;

    CREATE TABLE touched_cell (cell_id text PRIMARY KEY) WITHOUT ROWID;
    CREATE TABLE told_status (
      cell_id text PRIMARY KEY, status_rank integer NOT NULL, provisional integer NOT NULL
    ) WITHOUT ROWID;
    CREATE TABLE verdict_change (
      list_id text NOT NULL, holder_id text NOT NULL, rank_after integer NOT NULL, cell_id text NOT NULL,
      rank_before integer NOT NULL, provisional_before integer NOT NULL, provisional_after integer NOT NULL,
      margin_db double precision, rule text, agreement_name text, station_name text NOT NULL, cell_name text NOT NULL,
      PRIMARY KEY (list_id, holder_id, rank_after, cell_id)
    ) WITHOUT ROWID;
    CREATE TABLE due_cell (
      due_on text NOT NULL, cell_id text NOT NULL, holder_id text NOT NULL, rank_before integer NOT NULL,
      provisional_before integer NOT NULL, margin_db double precision, rule text, agreement_name text, state text NOT NULL,
      PRIMARY KEY (due_on, cell_id)
    ) WITHOUT ROWID;
    CREATE TABLE undeclared_carrier (carrier_key text PRIMARY KEY) WITHOUT ROWID;

    ALTER TABLE coordination_case ADD COLUMN needed_from text;

    ALTER TABLE spectrum_use ADD COLUMN declared_to text;
    ALTER TABLE spectrum_use ADD COLUMN told_to text;
    UPDATE spectrum_use SET declared_to = valid_to WHERE NOT EXISTS (
      SELECT 1 FROM frequency_block b
      WHERE b.holder_id = spectrum_use.holder_id AND b.valid_to = spectrum_use.valid_to
        AND b.low_khz < spectrum_use.centre_mhz * 1000 + spectrum_use.bandwidth_mhz * 500 - 0.5
        AND b.high_khz > spectrum_use.centre_mhz * 1000 - spectrum_use.bandwidth_mhz * 500 + 0.5
    );
    UPDATE spectrum_use SET told_to = CASE WHEN retired_after <= valid_to THEN declared_to ELSE valid_to END;
  `;
}
