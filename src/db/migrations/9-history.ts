import { ScriptMigration } from './ddl';

// A station's present version is its own row, so each stored station starts its history with no row added.
export class History1797800000009 extends ScriptMigration {
  protected readonly script: string = `
    CREATE UNIQUE INDEX event_by_id ON event (id);

    ALTER TABLE station ADD COLUMN external_id text;
    ALTER TABLE station ADD COLUMN saved_at text;
    ALTER TABLE station ADD COLUMN saved_by_name text;
    CREATE UNIQUE INDEX station_by_external_id ON station (external_id, holder_id) WHERE external_id IS NOT NULL;
    CREATE INDEX station_of_holder_by_position ON station (holder_id, latitude, longitude);
    CREATE INDEX station_in_country_by_position ON station (country, latitude, longitude);
    ALTER TABLE cell ADD COLUMN changed_at text;

    CREATE TABLE past_pattern (id text PRIMARY KEY, cuts text NOT NULL);
    CREATE TABLE past_station (
      station_id text NOT NULL, version integer NOT NULL, holder_id text NOT NULL REFERENCES licence_holder (id),
      country text NOT NULL, name text NOT NULL, external_id text, latitude double precision NOT NULL,
      longitude double precision NOT NULL, saved_at text, saved_by_name text, deleted_at text, deleted_by_name text,
      cells text NOT NULL, PRIMARY KEY (station_id, version)
    );
    CREATE INDEX past_station_deleted ON past_station (deleted_at, station_id) WHERE deleted_at IS NOT NULL;
  `;
}
