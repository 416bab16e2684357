import { ScriptMigration } from './ddl';

export class Procedure1797800000002 extends ScriptMigration {
  protected readonly script: string = `
    CREATE TABLE arrangement (
      id text PRIMARY KEY, proposer_holder_id text NOT NULL REFERENCES licence_holder (id),
      partner_holder_id text NOT NULL REFERENCES licence_holder (id), low_khz integer NOT NULL,
      high_khz integer NOT NULL, valid_from text NOT NULL, valid_to text, limits text NOT NULL, approved_on text
    );
    CREATE TABLE agreement_revision (id text PRIMARY KEY, document text, effective_on text NOT NULL, confirmed_on text);
  `;
}
