import { ScriptMigration } from './ddl';

export class Access1797800000010 extends ScriptMigration {
  protected readonly script: string = `
    ALTER TABLE api_key ADD COLUMN scopes text;
    ALTER TABLE api_key ADD COLUMN expires_at text;
    ALTER TABLE api_key ADD COLUMN last_used_at text;
    ALTER TABLE api_key ADD COLUMN warned_at text;
    ALTER TABLE api_key ADD COLUMN created_by text;
    CREATE TABLE identity_provider (
      id text PRIMARY KEY, name text NOT NULL, country text NOT NULL, holder_id text REFERENCES licence_holder (id),
      issuer text NOT NULL, client_id text NOT NULL, client_secret text, audience text, session_hours integer NOT NULL,
      created_at text NOT NULL, removed_at text
    ) WITHOUT ROWID;
    CREATE TABLE person (
      id text PRIMARY KEY, country text NOT NULL, holder_id text REFERENCES licence_holder (id),
      provider_id text NOT NULL REFERENCES identity_provider (id), subject text NOT NULL, name text NOT NULL,
      scopes text NOT NULL, created_at text NOT NULL, expires_at text, last_used_at text, removed_at text
    ) WITHOUT ROWID;
    CREATE UNIQUE INDEX person_admitted ON person (provider_id, subject) WHERE removed_at IS NULL;
    CREATE TABLE sign_in (
      digest text PRIMARY KEY, person_id text NOT NULL REFERENCES person (id), expires_at text NOT NULL
    ) WITHOUT ROWID;
    CREATE TABLE audit_entry (
      id text PRIMARY KEY, at text NOT NULL, kind text NOT NULL, action text NOT NULL, actor_id text,
      actor_name text NOT NULL, actor_role text, country text, holder_id text, subject_id text, subject_name text,
      detail text
    ) WITHOUT ROWID;
    CREATE INDEX audit_of_holder ON audit_entry (holder_id, id);
    CREATE INDEX audit_about_subject ON audit_entry (subject_id, id);
    CREATE INDEX audit_rationed ON audit_entry (actor_id, kind, at) WHERE kind <> 'WRITE';
  `;
}
