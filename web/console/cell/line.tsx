import type { ChartConfiguration } from 'chart.js';
import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { CellLineDocument, type FullVerdictFragment, type LineDetailFragment } from '../../generated/operations';
import { amount, FIELD_UNIT, lineName } from '../format';
import { axisTitle, Plot } from '../ui/chart';
import { Check } from '../ui/fields';
import { Card } from '../ui/layout';
import { Loaded } from '../ui/states';
import { Table } from '../ui/table';
import { useVerdict, type Subject } from './draft';

type Path = NonNullable<LineDetailFragment['strongestPath']>;
type Points = NonNullable<LineDetailFragment['fieldAlongLine']>;

const REACHES_KM = [10, 20, 40, 100, 200];
const THIN = { pointRadius: 0, borderWidth: 2 };

function lineChart(
  datasets: ChartConfiguration<'line'>['data']['datasets'],
  across: string,
  up: string,
  { suggestedMin, reachKm }: { suggestedMin?: number; reachKm?: number },
): ChartConfiguration<'line'> {
  return {
    type: 'line',
    data: { datasets },
    options: {
      interaction: { mode: 'nearest', axis: 'x', intersect: false },
      scales: {
        x: {
          type: 'linear',
          bounds: 'data',
          min: reachKm && -reachKm,
          max: reachKm,
          ticks: { maxRotation: 0 },
          title: axisTitle(across),
        },
        y: { title: axisTitle(up), suggestedMin, grace: '5%' },
      },
    },
  };
}

function FieldPlot({ points, limitDbuVm, reachKm }: { points: Points; limitDbuVm?: number; reachKm?: number }): VNode {
  const peak = points.reduce((best, each) => (each.fieldStrengthDbuVm > best.fieldStrengthDbuVm ? each : best));
  const data = points
    .map((point) => ({ x: point.chainageKm - peak.chainageKm, y: point.fieldStrengthDbuVm }))
    .filter(({ x }) => Math.abs(x) <= 1.5 * (reachKm ?? Infinity));
  const limits = limitDbuVm === undefined ? [] : [limitDbuVm];
  return (
    <Plot
      label={`The field along the line. It peaks at ${amount(peak.fieldStrengthDbuVm, FIELD_UNIT)}.`}
      config={lineChart(
        [
          {
            ...THIN,
            label: 'Field strength',
            data,
            borderColor: '#1f5f8b',
            backgroundColor: '#1f5f8b',
            fill: limitDbuVm !== undefined && {
              target: { value: limitDbuVm },
              above: '#c2362b33',
              below: 'transparent',
            },
          },
          ...limits.map((y) => ({
            ...THIN,
            label: `Limit, ${amount(y, FIELD_UNIT)}`,
            data: data.map(({ x }) => ({ x, y })),
            borderColor: '#c2362b',
            backgroundColor: 'transparent',
            borderDash: [6, 4],
          })),
        ],
        'Along the line from the peak, north to south (km)',
        FIELD_UNIT,
        { reachKm },
      )}
    />
  );
}

function ProfilePlot({ path: { profile }, antennaHeightM }: { path: Path; antennaHeightM: number }): VNode {
  const isFlat = profile.every(({ groundM, sea }) => sea || groundM === null);
  const surface = (atSea: boolean): { x: number; y: number }[] =>
    profile.map(({ distanceKm, groundM, sea }) => ({
      x: distanceKm,
      y: sea === atSea ? (groundM ?? (isFlat ? 0 : NaN)) : NaN,
    }));
  const footM = profile[0].groundM ?? 0;
  const last = profile[profile.length - 1];
  const sight = [
    { x: 0, y: footM },
    { x: 0, y: footM + antennaHeightM },
    { x: last.distanceKm, y: last.groundM ?? 0 },
  ];
  return (
    <Plot
      label="The terrain profile of the strongest path."
      config={lineChart(
        [
          {
            ...THIN,
            label: 'Mast and direct path',
            data: sight,
            borderColor: '#1f5f8b',
            backgroundColor: '#1f5f8b',
            borderWidth: 1.5,
            clip: false,
          },
          {
            ...THIN,
            label: isFlat ? 'Ground, taken as flat: no terrain data' : 'Ground',
            data: surface(false),
            borderColor: '#8a7a5c',
            backgroundColor: '#e4dcc9',
            fill: 'start',
          },
          ...(profile.some(({ sea }) => sea)
            ? [
                {
                  ...THIN,
                  label: 'Sea',
                  data: surface(true),
                  borderColor: '#4b93c4',
                  backgroundColor: '#cfe3f1',
                  fill: 'start',
                },
              ]
            : []),
        ],
        'From the station (km)',
        isFlat ? 'Height (m)' : 'Altitude (m)',
        { suggestedMin: isFlat ? -2 : undefined },
      )}
    />
  );
}

/** The field along one line against its strictest limit, and the path to its peak. */
export function LineCard({
  subject,
  lineKm,
  checks,
}: {
  subject: Subject;
  lineKm: number;
  checks: FullVerdictFragment['checks'];
}): VNode {
  const detail = useVerdict<LineDetailFragment, Subject & { lineKm: number }>(CellLineDocument, { ...subject, lineKm });
  const [whole, setWhole] = useState(false);
  const limits = checks.filter((check) => check.lineKm === lineKm).map(({ limitDbuVm }) => limitDbuVm);
  return (
    <Card
      title={`Field along the ${lineName(lineKm).toLowerCase()}, and the path to its peak`}
      lead={limits.length === 0 && 'No limit applies on this line.'}
      actions={<Check onChange={setWhole}>Whole line</Check>}
    >
      <Loaded from={detail}>
        {({ fieldAlongLine: points, strongestPath: path }) =>
          points &&
          path && (
            <>
              <div class="pair">
                <FieldPlot
                  points={points}
                  limitDbuVm={limits.length > 0 ? Math.min(...limits) : undefined}
                  reachKm={whole ? undefined : REACHES_KM.find((reachKm) => reachKm > 3 * path.pathKm)}
                />
                <ProfilePlot path={path} antennaHeightM={subject.cell.antenna.heightM} />
              </div>
              <details>
                <summary>
                  The strongest path is {amount(path.pathKm, 'km')} long, {amount(path.seaKm, 'km')} of it over sea,
                  with an antenna loss of {amount(path.antennaLossDb, 'dB')}
                </summary>
                <Table
                  rows={path.steps}
                  columns={[
                    ['Step of ITU-R P.1546-6', ({ name }) => name],
                    ['Section', ({ clause }) => clause],
                    ['Value', ({ value, unit }) => `${value.toFixed(2).replace('-', '−')} ${unit}`, 'number'],
                  ]}
                />
              </details>
            </>
          )
        }
      </Loaded>
    </Card>
  );
}
