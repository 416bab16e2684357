import * as L from 'leaflet';
import type { VNode } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import type { LocationInput, PlanStepFragment } from '../../generated/operations';
import { amount, day, margin, NONE, percent } from '../format';
import { BorderMap, useLayers } from '../map/border-map';
import { useFit, useMarks } from '../map/marks';
import { href } from '../router';
import { useSession } from '../session';
import { Badge, Card } from '../ui/layout';
import { Table } from '../ui/table';

type Step = PlanStepFragment;

const BEFORE = { color: '#c2362b', weight: 1.5, dashArray: '5 4', fillOpacity: 0.1, interactive: false };
const AFTER = { color: '#1f5f8b', weight: 2, fillColor: '#b5d4ea', fillOpacity: 0.8, interactive: false };
const MAP_ID = 'plan-map';

const nameOf = ({ stationName, cellName }: Step): string => `${stationName} · ${cellName}`;
const placesOf = (ring: number[][]): LocationInput[] => ring.map(([longitude, latitude]) => ({ latitude, longitude }));

interface MapProps {
  map: L.Map;
  steps: readonly Step[];
  shown?: Step;
  show(step: Step): void;
}

/** The marks show where the cells stand now. The outlines are those of one step. */
function StepLayers({ map, steps, shown, show }: MapProps): null {
  const points = useMemo(
    () =>
      steps
        .filter(({ failsFrom }) => failsFrom !== null)
        .map((step) => ({
          ...step.location,
          status: 'COORDINATION_REQUIRED' as const,
          provisional: false,
          name: nameOf(step),
          marginDb: step.marginBeforeDb,
          step,
        })),
    [steps],
  );
  useMarks(map, points, { pick: ({ step }) => show(step) });
  const { before = [], after = [] } = shown?.coverage ?? {};
  useLayers(
    map,
    () => [
      L.polygon(L.GeoJSON.coordsToLatLngs(before), { ...BEFORE, pane: 'labels' }),
      L.polygon(L.GeoJSON.coordsToLatLngs(after), { ...AFTER, pane: 'labels' }),
    ],
    [shown],
  );
  useFit(map, shown ? [shown.location, ...placesOf(before), ...placesOf(after)] : points, 14);
  return null;
}

function coverageInWords({ action, lostShare, servedKm2 }: Step): string {
  const area = `${amount(servedKm2, 'km²')} at home`;
  return action === 'CHANGE'
    ? `Dashed red is before, and blue after. It loses ${percent(lostShare)} of ${area}.`
    : `It stays as it is, and serves ${area}.`;
}

function What({ step }: { step: Step }): VNode {
  const { today } = useSession().viewer;
  const { action, description, openCase, failsFrom } = step;
  return (
    <>
      {action === 'COORDINATE' && <Badge tone="warning">{openCase ? 'Already filed' : 'File'}</Badge>} {description}{' '}
      {openCase && <a href={href(`cases/${openCase.id}`)}>{openCase.reference}</a>}
      {failsFrom && failsFrom > today && <small>Needed by {day(failsFrom)}</small>}
    </>
  );
}

interface Props {
  steps: readonly Step[];
  leftOut: ReadonlySet<string>;
  /** Missing once the plan can no longer be applied. */
  setLeftOut?(cellIds: ReadonlySet<string>): void;
}

/** A plan's steps in a table, beside a map of one cell's coverage before and after. */
export function PlanSteps({ steps, leftOut, setLeftOut }: Props): VNode {
  const { today } = useSession().viewer;
  // The changes that cost most are those to look at, so they come first.
  const rows = useMemo(() => steps.toSorted((a, b) => (b.lostShare ?? -1) - (a.lostShare ?? -1)), [steps]);
  const [shownId, setShownId] = useState<string | undefined>(rows[0]?.cellId);
  const shown = rows.find(({ cellId }) => cellId === shownId);
  function toggle({ cellId, movesWithCellIds }: Step): void {
    const together = [cellId, ...movesWithCellIds];
    setLeftOut?.(
      new Set(leftOut.has(cellId) ? [...leftOut].filter((id) => !together.includes(id)) : [...leftOut, ...together]),
    );
  }
  function show({ cellId }: Step): void {
    setShownId(cellId);
    document.getElementById(MAP_ID)?.scrollIntoView({ block: 'nearest' });
  }
  return (
    <div class="plan">
      <div id={MAP_ID}>
        <Card
          title={shown ? `Coverage of ${nameOf(shown)}` : 'All cells of the plan'}
          lead={shown ? coverageInWords(shown) : 'Choose a cell to see its coverage.'}
        >
          <BorderMap on={today} atMHz={shown?.cell?.centreMHz} label="Map of the plan">
            {(map) => <StepLayers map={map} steps={steps} shown={shown} show={show} />}
          </BorderMap>
          {shown && (
            <div class="heading small">
              <a href={href(`records/${shown.cellId}`)}>Open the cell</a>
              <button type="button" class="link" onClick={() => setShownId(undefined)}>
                Show all cells
              </button>
            </div>
          )}
        </Card>
      </div>
      <Card
        title="Steps"
        lead={`The dearest first.${setLeftOut ? ' Untick a step to leave it out. Cells on one antenna go together.' : ''}`}
      >
        <Table
          rows={rows}
          columns={[
            setLeftOut !== undefined && [
              'Include',
              (step) => (
                <input
                  type="checkbox"
                  aria-label={`Include ${nameOf(step)}`}
                  checked={!leftOut.has(step.cellId)}
                  onInput={() => toggle(step)}
                />
              ),
              'tick',
            ],
            [
              'Cell and step',
              (step) => (
                <>
                  <button type="button" class="link" aria-pressed={step === shown} onClick={() => show(step)}>
                    {nameOf(step)}
                  </button>{' '}
                  {step.skipped && <Badge>Left out</Badge>}
                  <div>
                    <What step={step} />
                  </div>
                </>
              ),
            ],
            [
              'Margin',
              ({ action, marginDb, marginBeforeDb }) => (
                <>
                  {margin(action === 'CHANGE' ? marginDb : marginBeforeDb)}
                  {action === 'CHANGE' && <small>from {margin(marginBeforeDb)}</small>}
                </>
              ),
              'number',
            ],
            ['Loss', ({ lostShare }) => (lostShare === null ? NONE : percent(lostShare)), 'number'],
          ]}
        />
      </Card>
    </div>
  );
}
