import { ScriptMigration } from './ddl';

export class Remedies1797800000012 extends ScriptMigration {
  protected readonly script: string = `
    CREATE TABLE remedy_plan (
      id text PRIMARY KEY, holder_id text NOT NULL REFERENCES licence_holder (id), country text NOT NULL,
      state text NOT NULL, options text NOT NULL, notice_id text, started_at text NOT NULL, finished_at text,
      applied_at text, alive_until text NOT NULL, progress text, failure text, totals text, case_ids text NOT NULL
    );
    CREATE INDEX remedy_plan_of_holder ON remedy_plan (holder_id, id);

    CREATE TABLE remedy_step (
      plan_id text NOT NULL REFERENCES remedy_plan (id) ON DELETE CASCADE, number integer NOT NULL,
      station_id text NOT NULL, cell_id text NOT NULL, action text NOT NULL, skipped boolean NOT NULL,
      basis text NOT NULL, details text NOT NULL,
      PRIMARY KEY (plan_id, number)
    );
  `;
}
