import { ScriptMigration } from './ddl';

export class Delivery1797800000004 extends ScriptMigration {
  protected readonly script: string = ``;
}
