import { ScriptMigration } from './ddl';

export class Remedies1797800000012 extends ScriptMigration {
  protected readonly script: string = '';
}
