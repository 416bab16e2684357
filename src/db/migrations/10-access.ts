import { ScriptMigration } from './ddl';

export class Access1797800000010 extends ScriptMigration {
  protected readonly script: string = '';
}
