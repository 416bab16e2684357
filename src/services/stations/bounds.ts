import { sql, type Sql } from '../../db/sql';
import { rangeFaults, refuse, refuseAny, under } from '../../engine/faults';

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

/** The same for the cell `t`. */
export function cellsInBounds(bounds: Bounds | null | undefined): Sql | null {
  return bounds ? sql`t.station_id IN (SELECT t.id FROM station t WHERE ${inBounds(bounds)})` : null;
}
