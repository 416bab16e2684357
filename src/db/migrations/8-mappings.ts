import { ScriptMigration } from './ddl';

export class Mappings1797800000008 extends ScriptMigration {
  protected readonly script: string = `
    CREATE TABLE import_mapping (
      id text PRIMARY KEY, holder_id text NOT NULL REFERENCES licence_holder (id), country text NOT NULL,
      name text NOT NULL, kind text NOT NULL, mapping text NOT NULL, layout_key text, saved_at text NOT NULL
    );
    CREATE UNIQUE INDEX import_mapping_name ON import_mapping (holder_id, name);
  `;
}
