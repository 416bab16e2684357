import { raw, sql } from '../../db/sql';
import type { Verdict } from '../../engine/agreement/verdict-types';
import { refuse } from '../../engine/faults';
import { Station, StoredCell } from '../../entities/station';
import { MAX_ROWS } from '../../files/limits';
import type { ExportFormat, ExportRow, Written } from '../../files/write-cells';
import { groupedBy, type Context } from '../context';
import { Slots } from '../imports/slots';
import { inBatches } from '../imports/task';
import { engineCell } from '../cells/cells';
import { stationCondition, type StationFilter } from '../stations/find';
import { situationOn, type Situation } from '../verdicts/situation';
import { judgeCells, type HubVerdict } from '../verdicts/verdicts';

const slots = new Slots('exports', { inAll: 3, forAParty: 2 });

export interface Export extends Written {
  on: string;
  cellCount: number;
}

/** Plain data, to cross to the file thread. The explanation is most of a verdict's memory, and no format holds it. */
function plainVerdict({ subject, agreement: { title, validFrom, validTo }, ...verdict }: HubVerdict): Verdict {
  return { agreement: { title, validFrom, validTo }, ...verdict, explanation: '' };
}

async function rowsOf(context: Context, ids: string[], situation: Situation): Promise<ExportRow[]> {
  // One moment, so that no station has the position of one version and the cells of another.
  const [stations, unsorted] = await context.hub.store.snapshot(
    async (reader) =>
      [
        await reader.rows(Station, sql`t.id IN ${ids} ORDER BY t.id`),
        await reader.rows(StoredCell, sql`t.station_id IN ${ids} ORDER BY t.position`),
      ] as const,
  );
  const cells = groupedBy(ids, unsorted, ({ stationId }) => stationId).flat();
  const verdicts = await judgeCells(context, cells, situation);
  const byId = new Map(stations.map((station) => [station.id, station]));
  return cells.flatMap((cell, at) => {
    const { name, country, latitude, longitude, holderId } = byId.get(cell.stationId) as Station;
    const verdict = verdicts[at];
    if (!verdict) return [];
    return {
      station: name,
      cell: { name: cell.name, patternName: cell.antenna.patternName ?? null, ...engineCell(cell, null) },
      country,
      location: { latitude, longitude },
      holderCode: situation.register.holder(holderId).code,
      verdict: plainVerdict(verdict),
    };
  });
}

/** Every cell of the stations that the graph's `stations` gives for that filter, with its verdict on the filter's day. */
export async function exportStations(
  context: Context,
  { format, filter, signal }: { format: ExportFormat; filter: StationFilter; signal?: AbortSignal },
): Promise<Export> {
  const { hub, caller } = context;
  const free = await slots.takeInTurn(context, signal);
  try {
    const situation = await situationOn(context, filter.on);
    const { agreement, on, register } = situation;
    const { where } = await stationCondition(context, filter);
    const stations = await hub.store.scanner.query<{ id: string; cells: number | string }>(
      sql`SELECT t.id, (SELECT count(*) FROM cell c WHERE c.station_id = t.id) AS cells
        FROM station t WHERE ${where} ORDER BY t.id LIMIT ${raw(MAX_ROWS + 1)}`,
    );
    if (stations.reduce((sum, { cells }) => sum + Number(cells), 0) > MAX_ROWS)
      refuse([], `An export holds at most ${MAX_ROWS} cells, as an import does. Narrow the filter.`);
    const rows: ExportRow[] = [];
    for await (const batch of inBatches(stations, ({ cells }) => Number(cells), signal)) {
      rows.push(
        ...(await rowsOf(
          context,
          batch.map(({ id }) => id),
          situation,
        )),
      );
    }
    const contactEmail = register.findHolder(caller.holderId ?? '')?.contactEmail;
    const written = await hub.pool.writeCells(format, rows, {
      on,
      agreement,
      originCountry: caller.country ?? undefined,
      contactEmail,
    });
    return { ...written, on, cellCount: rows.length };
  } finally {
    free();
  }
}
