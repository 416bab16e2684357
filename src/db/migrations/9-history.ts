import { ScriptMigration } from './ddl';

export class History1797800000009 extends ScriptMigration {
  protected readonly script: string = `
    CREATE UNIQUE INDEX event_by_id ON event (id);
  `;
}
