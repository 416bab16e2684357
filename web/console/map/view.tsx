import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import type { Api } from '../../api/transport';
import {
  RecomputationDocument,
  StationPointsDocument,
  type StationFilter,
  type StationPointsQuery,
  type Technology,
} from '../../generated/operations';
import { count, margin, plural, TECHNOLOGY_NAMES } from '../format';
import { useLoad, useQuery, useSettled } from '../load';
import { href, setParams, useParam } from '../router';
import { useSession } from '../session';
import { namesOf } from '../ui/fields';
import { DayFilter, Filter, useDay } from '../ui/filters';
import { Card, Page } from '../ui/layout';
import { LOOKS, lookOf, Mark, worstFirst, type Look } from '../ui/outcome';
import { Empty, Loaded, Note } from '../ui/states';
import { Table } from '../ui/table';
import { BorderMap } from './border-map';
import { ExportAction } from './export';
import { Stations } from './stations';

type StationPoint = StationPointsQuery['stationPoints']['points'][number];

const DISTANCES = { '': 'Any', ...Object.fromEntries([5, 10, 20, 50].map((km) => [`${km}km`, `Within ${km} km`])) };

/** Worst first. */
async function loadStations(api: Api, filter: StationFilter, signal: AbortSignal): Promise<StationPoint[]> {
  const stations: StationPoint[] = [];
  let after: string | null = null;
  do {
    const { stationPoints }: StationPointsQuery = await api.query(StationPointsDocument, { filter, after }, signal);
    stations.push(...stationPoints.points);
    after = stationPoints.nextCursor;
  } while (after);
  return stations.sort(worstFirst);
}

function Legend({ stations, chosen }: { stations: StationPoint[]; chosen?: Look }): VNode {
  const counts = useMemo(
    () => LOOKS.map((look) => stations.filter((station) => lookOf(station) === look).length),
    [stations],
  );
  return (
    <div class="legend" role="group" aria-label="Show one verdict only">
      {LOOKS.map(
        (look, at) =>
          (counts[at] > 0 || look === chosen || look.name !== 'provisionally-coordinated') && (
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
  const filter: StationFilter = {
    on,
    holderId: useParam('holder'),
    technology: useParam<Technology>('technology'),
    withinKmOfBorder: parseFloat(useParam('within') ?? '') || undefined,
    nameContains: useSettled(useParam('name')),
  };
  const all = useLoad((signal) => loadStations(api, filter, signal), filter, generation);
  const shown = useMemo(
    () => all.data?.filter((station) => !chosen || lookOf(station) === chosen) ?? [],
    [all.data, chosen],
  );
  const seesStations = viewer.role !== 'ANALYST';
  const isFiltered = chosen !== undefined || Object.values(filter).filter(Boolean).length > 1;
  const holderNames = namesOf(ownHolders);

  return (
    <Page
      title="Map"
      lead="Each station shows the verdict of its worst cell. Click anywhere else to try a cell there."
      actions={
        shown.length > 0 && (
          <ExportAction
            filter={{ ...filter, status: chosen?.status, provisional: chosen?.provisional }}
            stationCount={shown.length}
          />
        )
      }
    >
      <div class="filters">
        <DayFilter />
        {seesStations && (
          <>
            {viewer.role === 'ADMINISTRATION' && (
              <Filter param="holder" label="Holder" options={{ '': 'All', ...holderNames }} />
            )}
            <Filter param="technology" label="Technology" options={{ '': 'All', ...TECHNOLOGY_NAMES }} />
            <Filter param="within" label="From the border" options={DISTANCES} />
            <Filter param="name" label="Station name" />
          </>
        )}
      </div>
      <div class="map-view">
        <BorderMap
          on={on}
          wheelZoom
          label="Map of the border. Arrow keys pan, plus and minus zoom, and Enter tries a cell at the centre."
        >
          {(map) => <Stations map={map} stations={shown} on={linkedDay} onArea={() => undefined} />}
        </BorderMap>
        <Card title={all.data && seesStations ? plural(shown.length, 'station') : 'Stations'}>
          {!seesStations ? (
            <Empty>
              An analyst's key sees no single station. <a href={href('analytics')}>Analytics</a> has the totals.
            </Empty>
          ) : (
            <Loaded from={all}>
              {(stations) =>
                stations.length === 0 && !isFiltered ? (
                  <Empty>
                    There are no stations yet. <a href={href('import')}>Import a file</a>, or click the map.
                  </Empty>
                ) : (
                  <>
                    <Legend stations={stations} chosen={chosen} />
                    <TerrainNote />
                    <Table
                      rows={shown}
                      empty="No station fits these filters."
                      columns={[
                        [
                          'Worst first',
                          (station) => (
                            <>
                              <a class="outcome" href={href(`stations/${station.stationId}`, { on: linkedDay })}>
                                <Mark look={lookOf(station)} />
                                {station.name}
                                <span class="unseen">: {lookOf(station).label}</span>
                              </a>
                              {viewer.role === 'ADMINISTRATION' && <small>{holderNames[station.holderId]}</small>}
                            </>
                          ),
                        ],
                        ['Margin', (station) => margin(station.marginDb), 'number'],
                      ]}
                    />
                  </>
                )
              }
            </Loaded>
          )}
        </Card>
      </div>
    </Page>
  );
}
