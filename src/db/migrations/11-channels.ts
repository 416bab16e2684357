import { ScriptMigration } from './ddl';

export class Channels1797800000011 extends ScriptMigration {
  protected readonly script: string = `
    ALTER TABLE delivery_channel ADD COLUMN person_id text;
    ALTER TABLE delivery_channel ADD COLUMN retired_secrets text;
    ALTER TABLE delivery_channel ADD COLUMN held_until text;
    ALTER TABLE delivery ADD COLUMN deferrals integer NOT NULL DEFAULT 0;
  `;
}
