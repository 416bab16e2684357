import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import {
  NoticeImpactDocument,
  type FlipDirection,
  type ImpactsFragment,
  type NoticeRowFragment,
} from '../../generated/operations';
import { count, day } from '../format';
import { nodeOf, useList, type List, type Loading } from '../load';
import { CellMap } from '../map/marks';
import { MakePlan } from '../plans/draft';
import { href } from '../router';
import { Card } from '../ui/layout';
import { ImpactTable, worstFirst } from '../ui/outcome';
import { Empty, Loaded } from '../ui/states';

type Impacts = List<ImpactsFragment['nodes'][number]>;

/** Of 100 cells each. Those beyond are read on demand. */
const PAGES_AT_FIRST = { WORSE: 10, BETTER: 1 };

function useImpacts(id: string, only: FlipDirection): Loading<Impacts> {
  return useList(
    NoticeImpactDocument,
    { id, only },
    (data) => nodeOf(data, 'ChangeNotice')?.impact,
    PAGES_AT_FIRST[only],
  );
}

const titled = (title: string, { data }: Loading<Impacts>): string =>
  data ? `${title}: ${count(data.totalCount)}` : title;

function WorseCells({ impacts, on }: { impacts: Impacts; on: string }): VNode {
  const nodes = useMemo(() => impacts.nodes.toSorted((a, b) => worstFirst(a.after, b.after)), [impacts]);
  const points = useMemo(
    () =>
      nodes.map(({ cell, after }) => ({
        ...cell.station.location,
        ...after,
        name: `${cell.station.name} · ${cell.name}`,
        cell,
      })),
    [nodes],
  );
  return (
    <>
      <CellMap
        label="Map of the cells that get worse"
        on={on}
        atMHz={nodes[0].cell.centreMHz}
        points={points}
        pick={({ cell }) => (location.hash = href(`stations/${cell.station.id}`, { cell: cell.name, on }))}
      />
      {nodes.length < impacts.totalCount && <small>The map shows {count(nodes.length)} of them.</small>}
      <ImpactTable impacts={{ ...impacts, nodes }} on={on} empty="" />
    </>
  );
}

/** What a neighbour's change does to the viewer's cells: first the harm, with the next step, and then the gain. */
export function Impact({ notice }: { notice: NoticeRowFragment }): VNode {
  const { id, effectiveOn } = notice;
  const [worse, better] = [useImpacts(id, 'WORSE'), useImpacts(id, 'BETTER')];
  const isHarmed = Boolean(worse.data?.totalCount);
  return (
    <>
      <Card
        title={titled('Cells that get worse', worse)}
        lead={
          isHarmed &&
          `From ${day(effectiveOn)}. A plan finds the cheapest change that clears each, and files those that none clears.`
        }
        actions={isHarmed && <MakePlan scope={{ noticeId: id }} look="primary" />}
      >
        <Loaded from={worse}>
          {(impacts) =>
            impacts.nodes.length > 0 ? (
              <WorseCells impacts={impacts} on={effectiveOn} />
            ) : (
              <Empty>None of your cells gets worse.</Empty>
            )
          }
        </Loaded>
      </Card>
      <Card title={titled('Cells that get better', better)}>
        <Loaded from={better}>
          {(impacts) => <ImpactTable impacts={impacts} on={effectiveOn} empty="None of your cells gets better." />}
        </Loaded>
      </Card>
    </>
  );
}
