import { ScriptMigration } from './ddl';

export class Complaints1797800000003 extends ScriptMigration {
  protected readonly script: string = ``;
}
