import { ScriptMigration } from './ddl';

export class Imports1797800000005 extends ScriptMigration {
  protected readonly script: string = `
    CREATE TABLE file_import (
      id text PRIMARY KEY, holder_id text REFERENCES licence_holder (id), country text NOT NULL, kind text NOT NULL,
      file_name text, dry_run boolean NOT NULL, state text NOT NULL, started_at text NOT NULL, finished_at text,
      alive_until text NOT NULL, progress text, report text, faults text NOT NULL
    );
    CREATE INDEX file_import_started ON file_import (started_at);
  `;
}
