import { raw, sql } from '../../db/sql';
import { verdictOf } from '../../engine/agreement/judge';
import { shippedVersion } from '../../engine/agreement/jurisdiction';
import type { Day } from '../../engine/days';
import { refuse } from '../../engine/faults';
import { Station, StoredCell, StoredPattern } from '../../entities/station';
import { joined } from '../../files/export/chunks';
import { MAX_ROWS } from '../../files/limits';
import { streamCells, type CellStream, type ExportFormat, type ExportRow, type Written } from '../../files/write-cells';
import { actsFor } from '../access';
import { engineCell } from '../cells/cells';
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

export interface ExportRequest {
  format: ExportFormat;
  filter: StationFilter;
  signal?: AbortSignal;
}

export interface Export extends CellStream {
  on: Day;
}

async function rowsOf(context: Context, ids: string[], situation: Situations): Promise<ExportRow[]> {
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
  const patternIds = [...new Set(cells.flatMap(({ patternId }) => patternId ?? []))];
  const patterns = await Promise.all(patternIds.map((id) => context.follow(StoredPattern, id)));
  const cuts = new Map(patterns.map((pattern) => [pattern?.id, pattern?.cuts]));
  const byId = new Map(stations.map((station) => [station.id, station]));
  return cells.flatMap((cell, at) => {
    const { name, country, latitude, longitude, holderId } = byId.get(cell.stationId) as Station;
    if (!verdicts[at]) return [];
    const { subject, ...findings } = verdicts[at];
    return {
      station: name,
      cell: {
        name: cell.name,
        patternName: cell.antenna.patternName ?? null,
        ...engineCell(cell, cuts.get(cell.patternId ?? '')),
      },
      country,
      location: { latitude, longitude },
      holderCode: situation.register.holder(holderId).code,
      verdict: verdictOf(findings, ''),
    };
  });
}

async function listExported(context: Context, filter: StationFilter): Promise<{ id: string; cellCount: number }[]> {
  const { where } = await stationCondition(context, filter);
  const stations = await context.hub.store.scanner.query<{ id: string; cells: number | string }>(
    sql`SELECT t.id, (SELECT count(*) FROM cell c WHERE c.station_id = t.id) AS cells
      FROM station t WHERE ${where} ORDER BY t.id LIMIT ${raw(MAX_ROWS + 1)}`,
  );
  return stations.map(({ id, cells }) => ({ id, cellCount: Number(cells) }));
}

/**
 * Every cell of the stations that the graph's `stations` gives for that filter, with its verdict on the filter's day.
 * Cells are read and judged only as `send` takes their bytes. Returns how many it took.
 */
export async function streamExport(
  context: Context,
  { format, filter, signal }: ExportRequest,
  send: (file: Export) => Promise<void>,
): Promise<number> {
  const free = await slots.takeInTurn(context, signal);
  try {
    const situation = await situationsOn(context, filter.on);
    requireAnyAgreement(situation);
    const { on, register } = situation;
    const agreement = shippedVersion(register.agreements, on);
    const stations = await listExported(context, filter);
    const cellCount = stations.reduce((sum, station) => sum + station.cellCount, 0);
    if (cellCount > MAX_ROWS)
      refuse([], `An export holds at most ${MAX_ROWS} cells, as an import does. Narrow the filter.`);

    const read = (some: typeof stations): Promise<ExportRow[]> =>
      rowsOf(
        context,
        some.map(({ id }) => id),
        situation,
      );
    let sentCount = 0;
    async function* batches(): AsyncGenerator<ExportRow[]> {
      for await (const batch of inBatches(stations, (station) => station.cellCount, signal)) {
        const rows = await read(batch);
        sentCount += rows.length;
        yield rows;
      }
    }
    const step = Math.ceil(stations.length / SAMPLED_STATIONS);
    const sample = await read(stations.filter((_, at) => at % step === 0));
    const { country, holderId } = context.caller;
    const file = await streamCells(
      format,
      { batches: batches(), cellCount, sample },
      {
        on,
        agreement,
        originCountry: country ?? undefined,
        contactEmail: register.findHolder(holderId ?? '')?.contactEmail,
      },
    );
    // An administration's export of one of its holders goes into that holder's trail.
    const named = register.findHolder(filter.holderId ?? '');
    const owner = named && actsFor(context.caller, { holderId: named.id, country: named.country }) ? named.id : null;
    await context.recordExport({ name: 'Stations', holderId: owner, detail: `${cellCount} cells as ${format}.` });
    await send({ ...file, on });
    return sentCount;
  } finally {
    free();
  }
}

/** The whole file at once. */
export async function exportStations(context: Context, request: ExportRequest): Promise<Written & { on: Day }> {
  let whole!: Written & { on: Day };
  await streamExport(context, request, async ({ chunks, ...rest }) => {
    whole = { bytes: await joined(chunks), ...rest };
  });
  return whole;
}
