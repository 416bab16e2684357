import { ScriptMigration } from './ddl';

export class Bands1797800000007 extends ScriptMigration {
  protected readonly script: string = '';
}
