import { ScriptMigration } from './ddl';

export class Imports1797800000005 extends ScriptMigration {
  protected readonly script: string = ``;
}
