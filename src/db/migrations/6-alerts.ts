import { ScriptMigration } from './ddl';

export class Alerts1797800000006 extends ScriptMigration {
  protected readonly script: string = '';
}
