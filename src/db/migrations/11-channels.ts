import { ScriptMigration } from './ddl';

export class Channels1797800000011 extends ScriptMigration {
  protected readonly script: string = '';
}
