import type { VNode } from 'preact';
import { StationHistoryDocument, type PastStationFragment } from '../../generated/operations';
import { moment, plural } from '../format';
import { useList } from '../load';
import { Card } from '../ui/layout';
import { Loaded } from '../ui/states';
import { particularsOf } from './particulars';

function changesBetween(before: PastStationFragment, after: PastStationFragment): string[] {
  const changed = after.cells.flatMap((cell) => {
    const earlier = before.cells.find(({ cellId }) => cellId === cell.cellId);
    if (!earlier) return `Cell ${cell.name} was added.`;
    const was = { Name: earlier.name, ...particularsOf(earlier, before.location) } as ReturnType<typeof particularsOf>;
    const differences = Object.entries({ Name: cell.name, ...particularsOf(cell, after.location) })
      .filter(([label, value]) => value !== was[label])
      .map(([label, value]) => `${label} from ${was[label] ?? 'none'} to ${value ?? 'none'}.`);
    return differences.length > 0 ? `Cell ${cell.name}: ${differences.join(' ')}` : [];
  });
  const removed = before.cells.filter((cell) => !after.cells.some(({ cellId }) => cellId === cell.cellId));
  return [
    ...(before.name === after.name ? [] : [`It was renamed from ${before.name} to ${after.name}.`]),
    ...changed,
    ...removed.map(({ name }) => `Cell ${name} was removed.`),
  ];
}

/** Each version by what it changed. The oldest that has been read is only counted. */
export function StationHistory({ stationId }: { stationId: string }): VNode {
  return (
    <Card title="History">
      <Loaded from={useList(StationHistoryDocument, { stationId }, (data) => data.stationHistory, 1)}>
        {({ nodes, more }) => (
          <>
            <ol class="history">
              {nodes.map((station, at) => (
                <li key={station.version}>
                  <small>
                    Version {station.version}
                    {station.savedAt && ` · ${moment(station.savedAt)} · ${station.savedBy?.name}`}
                  </small>
                  {nodes[at + 1]
                    ? changesBetween(nodes[at + 1], station).map((change) => <p>{change}</p>)
                    : `It was saved with ${plural(station.cells.length, 'cell')}.`}
                </li>
              ))}
            </ol>
            {more && (
              <button type="button" class="link download" onClick={more}>
                Show earlier versions
              </button>
            )}
          </>
        )}
      </Loaded>
    </Card>
  );
}
