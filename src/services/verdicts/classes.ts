// Cells that share a holder, a carrier, a kind of code and arrangements have the same limits, which the engine works out
// once for all of them.
import { isDeepStrictEqual } from 'node:util';
import type { Reader } from '../../db/reader';
import { listOf, NEVER, sql, type Dialect, type Sql } from '../../db/sql';
import { codeSetOf } from '../../engine/agreement/codes';
import type { CellClass } from '../../engine/agreement/limits';
import type { HeldCarrier } from '../cells/cells';
import type { Situations } from '../register/situations';
import { coverCondition } from './covers';

export interface StoredClass extends HeldCarrier, CellClass {}

/** The cells that arrangements name, each with those arrangements' ids. */
export function namedCells(situations: Situations): Sql {
  return sql`SELECT t.id, t.carrier_key, string_agg(v.source_id, ',' ORDER BY v.source_id) AS named_in
    FROM cell_cover v CROSS JOIN cell t WHERE v.kind = 'ARRANGEMENT' AND ${coverCondition(situations)} GROUP BY t.id, t.carrier_key`;
}

/** Every class that a cell on one of these carriers can fall in. */
export async function classesOf(
  reader: Reader,
  situations: Situations,
  carriers: readonly HeldCarrier[],
): Promise<StoredClass[]> {
  const { register } = situations;
  const named =
    register.arrangements.length === 0
      ? []
      : await reader.query<{ key: string; ids: string }>(
          sql`SELECT DISTINCT n.carrier_key AS key, n.named_in AS ids FROM (${namedCells(situations)}) n`,
        );
  return carriers
    .filter(({ holderId }) => register.findHolder(holderId))
    .flatMap((held) =>
      [[], ...named.filter(({ key }) => key === held.carrierKey).map(({ ids }) => ids.split(','))].flatMap((namedIn) =>
        [false, true].map((preferentialCode) => ({ ...held, preferentialCode, namedIn })),
      ),
    );
}

/** The carriers whose limits differ between two situations. Any other cell's status can differ only by its covers. */
export async function carriersThatDiffer(
  reader: Reader,
  carriers: readonly HeldCarrier[],
  [before, after]: readonly [Situations, Situations],
): Promise<HeldCarrier[]> {
  const decisive = (situations: Situations, cellClass: StoredClass): unknown => {
    if (!situations.register.findHolder(cellClass.holderId)) return null;
    const { jurisdiction, applied, unarranged, doubted } = situations.limitsOf(cellClass);
    const codeSet = codeSetOf(jurisdiction.agreement, cellClass.carrier.technology);
    return [jurisdiction.kind, jurisdiction.setting, codeSet, applied, unarranged, doubted];
  };
  const differing = (await classesOf(reader, after, carriers)).filter(
    (each) => !isDeepStrictEqual(decisive(before, each), decisive(after, each)),
  );
  const keys = new Set(differing.map(({ carrierKey }) => carrierKey));
  return carriers.filter(({ carrierKey }) => keys.has(carrierKey));
}

/** For the cell `t`. */
export function onCarriers(dialect: Dialect, carriers: readonly HeldCarrier[]): Sql {
  const keys = carriers.map(({ carrierKey }) => carrierKey);
  return keys.length > 0 ? sql`t.carrier_key IN ${listOf(dialect, keys)}` : NEVER;
}
