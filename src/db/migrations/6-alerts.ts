import { ScriptMigration } from './ddl';

// Format 1 combined the two planes of HCM antenna codes wrongly, so those cells' exposures are computed again.
export class Alerts1797800000006 extends ScriptMigration {
  protected readonly script: string = `
    ALTER TABLE hub_state ADD COLUMN cell_revision integer NOT NULL DEFAULT 0;
    DELETE FROM exposure WHERE cell_id IN (
      SELECT id FROM cell WHERE antenna LIKE '%"horizontalCode":%' OR antenna LIKE '%"verticalCode":%'
    );
  `;
}
