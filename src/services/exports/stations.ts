import { allOf, raw, sql } from '../../db/sql';
import { verdictOf } from '../../engine/agreement/judge';
import type { Day } from '../../engine/days';
import { refuse } from '../../engine/faults';
import { Station, StoredCell, StoredPattern } from '../../entities/station';
import { MAX_ROWS } from '../../files/limits';
import { streamCells, type CellStream, type ExportFormat, type ExportRow } from '../../files/write-cells';
import { actsFor } from '../access';
import { engineCell } from '../cells/cells';
import { inBand } from '../cells/find';
import { groupedBy, type Context } from '../context';
import { Slots } from '../imports/slots';
import { inBatches } from '../imports/task';
import { situationsOn, type Situations } from '../register/situations';
import { stationCondition, type StationFilter } from '../stations/find';
import { requireAnyAgreement } from '../verdicts/table';
import { judgeCells } from '../verdicts/verdicts';

/** An export holds its slot while its reader takes the bytes, so one party's slow readers leave room for others. */
const slots = new Slots('exports', { inAll: 6, forAParty: 2 });
const SAMPLED_STATIONS = 20;
const PART_OF_STATIONS =
  "The file holds one band only. A plain import of it would remove its stations' other cells, so mirror only its bands.";

export interface ExportRequest {
  format: ExportFormat;
  filter: StationFilter;
  signal?: AbortSignal;
}

export interface Export extends CellStream {
  on: Day;
}

interface Listed {
  id: string;
  cellCount: number;
  /** The filter's band leaves out some of its cells. */
  isPart: boolean;
}

async function listExported(context: Context, filter: StationFilter): Promise<Listed[]> {
  const { where } = await stationCondition(context, filter);
  const own = raw('SELECT count(*) FROM cell c WHERE c.station_id = t.id');
  const stations = await context.hub.store.scanner.query<{
    id: string;
    cells: number | string;
    whole: number | string;
  }>(
    sql`SELECT t.id, (${own} AND ${allOf(inBand(filter.band, 'c'))}) AS cells, (${own}) AS whole
      FROM station t WHERE ${where} ORDER BY t.id LIMIT ${raw(MAX_ROWS + 1)}`,
  );
  return stations.map(({ id, cells, whole }) => ({ id, cellCount: Number(cells), isPart: cells !== whole }));
}

async function rowsOf(
  context: Context,
  listed: readonly Listed[],
  { band }: StationFilter,
  situations: Situations,
): Promise<ExportRow[]> {
  const ids = listed.map(({ id }) => id);
  // One moment, so that no station has the position of one version and the cells of another.
  const [stations, unsorted] = await context.hub.store.snapshot(
    async (reader) =>
      [
        await reader.rows(Station, sql`t.id IN ${ids}`),
        await reader.rows(StoredCell, sql`${allOf(sql`t.station_id IN ${ids}`, inBand(band))} ORDER BY t.position`),
      ] as const,
  );
  const cells = groupedBy(ids, unsorted, ({ stationId }) => stationId).flat();
  const verdicts = await judgeCells(context, cells, situations);
  const patternIds = [...new Set(cells.flatMap(({ patternId }) => patternId ?? []))];
  const patterns = await Promise.all(patternIds.map((id) => context.follow(StoredPattern, id)));
  const cuts = new Map(patterns.map((pattern) => [pattern?.id, pattern?.cuts]));
  const byId = new Map(stations.map((station) => [station.id, station]));
  return cells.flatMap((cell, at) => {
    const { name, externalId, country, latitude, longitude, holderId } = byId.get(cell.stationId) as Station;
    const findings = verdicts[at];
    if (!findings) return [];
    const patternName = cell.antenna.patternName ?? null;
    return {
      station: name,
      externalId,
      cell: { name: cell.name, patternName, ...engineCell(cell, cuts.get(cell.patternId ?? '')) },
      country,
      location: { latitude, longitude },
      holderCode: situations.register.holder(holderId).code,
      // No format holds the explanation, which costs more than all the rest.
      verdict: verdictOf(findings, ''),
    };
  });
}

/**
 * The cells of the stations that the graph's `stations` gives for that filter, with their verdicts on the filter's day.
 * Cells are read and judged only as `send` takes their bytes. Returns how many it took.
 */
export async function streamExport(
  context: Context,
  { format, filter, signal }: ExportRequest,
  send: (file: Export) => Promise<void>,
): Promise<number> {
  const { hub, caller } = context;
  const free = await slots.takeInTurn(context, signal);
  try {
    const situations = await situationsOn(context, filter.on);
    requireAnyAgreement(situations);
    const { on, register } = situations;
    const stations = await listExported(context, filter);
    const cellCount = stations.reduce((sum, station) => sum + station.cellCount, 0);
    if (cellCount > MAX_ROWS)
      refuse([], `An export holds at most ${MAX_ROWS} cells, as an import does. Narrow the filter.`);

    let sentCount = 0;
    async function* batches(): AsyncGenerator<ExportRow[]> {
      for await (const batch of inBatches(stations, (station) => station.cellCount, signal)) {
        const rows = await rowsOf(context, batch, filter, situations);
        sentCount += rows.length;
        yield rows;
      }
    }
    const step = Math.ceil(stations.length / SAMPLED_STATIONS);
    const sample = await rowsOf(
      context,
      stations.filter((_, at) => at % step === 0),
      filter,
      situations,
    );
    const { chunks, warnings } = await streamCells(
      format,
      { batches: batches(), cellCount, sample },
      {
        on,
        agreements: register.agreements,
        terrainCredits: hub.pool.terrainCredits,
        originCountry: caller.country ?? undefined,
        contactEmail: register.findHolder(caller.holderId ?? '')?.contactEmail,
      },
    );
    // An administration's export of one of its holders goes into that holder's trail.
    const named = register.findHolder(filter.holderId ?? '');
    const holderId = named && actsFor(caller, { holderId: named.id, country: named.country }) ? named.id : null;
    await context.recordExport({ name: 'Stations', holderId, detail: `${cellCount} cells as ${format}.` });
    await send({
      on,
      chunks,
      warnings: stations.some(({ isPart }) => isPart) ? [PART_OF_STATIONS, ...warnings] : warnings,
    });
    return sentCount;
  } finally {
    free();
  }
}
