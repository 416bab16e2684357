import type { VNode } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import type { Api } from '../../api/transport';
import {
  RecomputationDocument,
  StationPointsDocument,
  type BoundsInput,
  type StationFilter,
  type StationPointsQuery,
  type Technology,
} from '../../generated/operations';
import { count, plural, TECHNOLOGY_NAMES } from '../format';
import { useLoad, usePolling, useQuery, useSettled } from '../load';
import { href, setParams, useParam } from '../router';
import { useSession } from '../session';
import { namesOf } from '../ui/fields';
import { BandFilter, DayFilter, Filter, rangeOf, useBand, useDay } from '../ui/filters';
import { Card, Page } from '../ui/layout';
import { LOOKS, lookOf, Mark, type Look } from '../ui/outcome';
import { Empty, Loaded, Note } from '../ui/states';
import { BorderMap } from './border-map';
import { CellTable } from './cell-table';
import { ExportAction } from './export';
import { Stations } from './stations';

type StationPoint = StationPointsQuery['stationPoints']['points'][number];

const IN_VIEW = 'view';
const AREAS = {
  '': 'Anywhere',
  [IN_VIEW]: 'What the map shows',
  ...Object.fromEntries([5, 10, 20, 50].map((km) => [`${km}km`, `Within ${km} km of the border`])),
};
/** An import from the command line gives no sign in the hub, so an empty map looks again. */
const EMPTY_POLL_MS = 3000;

async function loadStations(api: Api, filter: StationFilter, signal: AbortSignal): Promise<StationPoint[]> {
  const stations: StationPoint[] = [];
  let after: string | null = null;
  do {
    const { stationPoints }: StationPointsQuery = await api.query(StationPointsDocument, { filter, after }, signal);
    stations.push(...stationPoints.points);
    after = stationPoints.nextCursor;
  } while (after);
  return stations;
}

function Legend({ stations, chosen }: { stations: StationPoint[]; chosen?: Look }): VNode {
  const counts = useMemo(
    () => LOOKS.map((look) => stations.filter((station) => lookOf(station) === look).length),
    [stations],
  );
  return (
    <div class="legend" role="group" aria-label="Show one verdict only">
      <small>Stations, by their worst cell:</small>
      {LOOKS.map(
        (look, at) =>
          (counts[at] > 0 || look === chosen || !look.provisional) && (
            <button
              type="button"
              aria-pressed={look === chosen}
              onClick={() => setParams({ verdict: look === chosen ? null : look.name })}
            >
              <Mark look={look} /> {look.label} <b>{count(counts[at])}</b>
            </button>
          ),
      )}
    </div>
  );
}

function TerrainNote(): VNode | null {
  const progress = useQuery(RecomputationDocument, {}).data?.recomputation;
  if (progress && progress.cellsDone < progress.cellsTotal)
    return (
      <Note>
        The hub is computing its cells anew: {count(progress.cellsDone)} of {count(progress.cellsTotal)} are done.
      </Note>
    );
  return progress?.usesTerrain === false ? (
    <p class="muted small">This hub has no terrain model, so its passes are provisional.</p>
  ) : null;
}

export function MapView(): VNode {
  const { api, viewer, ownHolders, generation } = useSession();
  const on = useDay();
  const linkedDay = on === viewer.today ? undefined : on;
  const verdict = useParam('verdict');
  const chosen = LOOKS.find(({ name }) => name === verdict);
  const band = useBand();
  const area = useParam('within');
  const [inView, setInView] = useState<BoundsInput>();
  const filed = useParam('filed');
  const name = useSettled(useParam('name'));
  const narrowing = {
    holderId: useParam('holder'),
    band: rangeOf(band),
    technology: useParam<Technology>('technology'),
    within: area === IN_VIEW ? inView : undefined,
    withinKmOfBorder: parseFloat(area ?? '') || undefined,
  };
  const judged = { status: chosen?.status, provisional: chosen?.provisional };
  const filter: StationFilter = { ...narrowing, on, nameContains: name };
  const isFiltered = [name, ...Object.values(narrowing)].some(Boolean);
  const seesStations = viewer.role !== 'ANALYST';

  const all = useLoad((signal) => loadStations(api, filter, signal), filter, generation);
  const isEmpty = seesStations && !isFiltered && !all.outdated && all.data?.length === 0;
  usePolling(all, isEmpty, EMPTY_POLL_MS);
  const shown = useMemo(
    () => all.data?.filter((station) => !chosen || lookOf(station) === chosen) ?? [],
    [all.data, chosen],
  );

  function table(): VNode | undefined {
    if (!seesStations || isEmpty)
      return (
        <Card title="Cells">
          {seesStations ? (
            <Empty>
              There are no stations yet. <a href={href('import')}>Import a file</a>, or click the map.
            </Empty>
          ) : (
            <Empty>
              An analyst's key sees no single station. <a href={href('analytics')}>Analytics</a> has the totals.
            </Empty>
          )}
        </Card>
      );
    if (area === IN_VIEW && !inView) return undefined;
    return (
      <CellTable
        filter={{
          ...narrowing,
          ...judged,
          on,
          stationNameContains: name,
          inOpenCase: filed ? filed === 'yes' : undefined,
        }}
        linkedDay={linkedDay}
      />
    );
  }

  return (
    <Page
      title="Map"
      lead="Each station shows the verdict of its worst cell. Click anywhere else to try a cell there."
      actions={
        shown.length > 0 && (
          <ExportAction
            label="Export"
            filter={{ ...filter, ...judged }}
            lead={`The ${plural(shown.length, 'station')} on the map, each with all its cells.`}
          />
        )
      }
    >
      <div class="filters">
        <DayFilter />
        <BandFilter />
        {seesStations && (
          <>
            {viewer.role === 'ADMINISTRATION' && (
              <Filter param="holder" label="Holder" options={{ '': 'All', ...namesOf(ownHolders) }} />
            )}
            <Filter param="technology" label="Technology" options={{ '': 'All', ...TECHNOLOGY_NAMES }} />
            <Filter param="within" label="Area" options={AREAS} />
            <Filter param="filed" label="In an open case" options={{ '': 'Either', no: 'No', yes: 'Yes' }} />
            <Filter param="name" label="Station name" />
          </>
        )}
      </div>
      {seesStations && <Loaded from={all}>{(stations) => <Legend stations={stations} chosen={chosen} />}</Loaded>}
      <div class="map-view">
        <BorderMap
          on={on}
          atMHz={band && (band.lowMHz + band.highMHz) / 2}
          wheelZoom
          label="Map of the border. Arrow keys pan, plus and minus zoom, and Enter tries a cell at the centre."
        >
          {(map) => <Stations map={map} stations={shown} on={linkedDay} onArea={setInView} />}
        </BorderMap>
        {table()}
      </div>
      {seesStations && <TerrainNote />}
    </Page>
  );
}
