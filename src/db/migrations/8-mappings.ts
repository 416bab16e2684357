import { ScriptMigration } from './ddl';

export class Mappings1797800000008 extends ScriptMigration {
  protected readonly script: string = '';
}
