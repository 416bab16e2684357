import { allOf, sql, type Sql } from '../../db/sql';
import { rangeFaults, refuse, refuseAny, under } from '../../engine/faults';
import type { Context } from '../context';
import { ownedBy } from '../visibility';

/** A rectangle of latitudes and longitudes. Its edges belong to it. */
export interface Bounds {
  south: number;
  west: number;
  north: number;
  east: number;
}

/** The condition of a filter's `within` on the station `t`, if one is given. */
export function inBounds(bounds: Bounds | null | undefined): Sql | null {
  if (!bounds) return null;
  const { south, west, north, east } = bounds;
  const [latitudes, longitudes] = [90, 180].map((max) => ({ min: -max, max, unit: 'degrees' }));
  refuseAny(
    under(
      ['filter', 'within'],
      [
        ...rangeFaults('south', south, latitudes),
        ...rangeFaults('west', west, longitudes),
        ...rangeFaults('north', north, latitudes),
        ...rangeFaults('east', east, longitudes),
      ],
    ),
  );
  if (north < south) refuse(['filter', 'within', 'north'], 'Must not be less than south.');
  if (east < west) refuse(['filter', 'within', 'east'], 'Must not be less than west.');
  return sql`t.latitude BETWEEN ${south} AND ${north} AND t.longitude BETWEEN ${west} AND ${east}`;
}

/** Whether the cell `t` is at one of the caller's stations `t` that meet the condition. */
export function atStations({ caller, reader }: Context, condition: Sql): Sql {
  const ids = sql`SELECT t.id FROM station t WHERE ${allOf(ownedBy(caller), condition)}`;
  // Given a subquery, PostgreSQL reads every cell. Given an array, it looks up those of each station.
  return reader.dialect === 'postgres' ? sql`t.station_id = ANY (ARRAY(${ids}))` : sql`t.station_id IN (${ids})`;
}

/** The condition of a filter's `within` on the cell `t`, if one is given. */
export function cellsInBounds(context: Context, bounds: Bounds | null | undefined): Sql | null {
  const condition = inBounds(bounds);
  return condition && atStations(context, condition);
}
