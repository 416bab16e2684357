import { ScriptMigration } from './ddl';

export class Complaints1797800000003 extends ScriptMigration {
  protected readonly script: string = `
    CREATE TABLE complaint (
      id text PRIMARY KEY, reference text NOT NULL UNIQUE, holder_id text NOT NULL REFERENCES licence_holder (id),
      country text NOT NULL, state text NOT NULL, affected text NOT NULL, interferer text NOT NULL,
      description text NOT NULL, action_requested text, particulars text NOT NULL, findings text NOT NULL,
      filed_on text NOT NULL, sent_on text, version integer NOT NULL
    );
    CREATE INDEX complaint_of_holder ON complaint (holder_id, id);
    CREATE TABLE complaint_measurements (id text PRIMARY KEY REFERENCES complaint (id), measurements text NOT NULL);
  `;
}
