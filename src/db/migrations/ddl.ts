import type { MigrationInterface, QueryRunner } from 'typeorm';

/**
 * A migration written once for both databases. Released migrations run through this class, so what it does to a
 * script must never change.
 */
export abstract class ScriptMigration implements MigrationInterface {
  protected abstract readonly script: string;

  async up(runner: QueryRunner): Promise<void> {
    // Ids and days must sort by their bytes, whatever the server's locale.
    const script =
      runner.connection.options.type === 'postgres'
        ? this.script.replaceAll(' WITHOUT ROWID', '').replace(/\btext\b/g, 'text COLLATE "C"')
        : this.script;
    for (const statement of script.split(';')) if (statement.trim() !== '') await runner.query(statement);
  }

  down(): Promise<void> {
    return Promise.reject(new Error('Migrations only go forward. Restore a backup to go back.'));
  }
}
