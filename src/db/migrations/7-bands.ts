import { ScriptMigration } from './ddl';

export class Bands1797800000007 extends ScriptMigration {
  protected readonly script: string = `
    ALTER TABLE cell ADD COLUMN frame text;
    ALTER TABLE cell ADD COLUMN ssb_mhz double precision;
    ALTER TABLE spectrum_use ADD COLUMN frame text;
    ALTER TABLE spectrum_use ADD COLUMN ssb_mhz double precision;
    ALTER TABLE coordination_case ADD COLUMN agreement_name text NOT NULL DEFAULT 'no-se-1800';
    ALTER TABLE arrangement ADD COLUMN agreement_name text NOT NULL DEFAULT 'no-se-1800';
    ALTER TABLE complaint ADD COLUMN agreement_name text NOT NULL DEFAULT 'no-se-1800';
    ALTER TABLE agreement_revision ADD COLUMN agreement_name text NOT NULL DEFAULT 'no-se-1800';
    ALTER TABLE agreement_revision ADD COLUMN proposed_with_id text;
    ALTER TABLE agreement_revision ADD COLUMN loaded boolean NOT NULL DEFAULT FALSE;
  `;
}
