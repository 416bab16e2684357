import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { addDays } from '../../api/days';
import {
  StatusChangesDocument,
  SupposedImpactDocument,
  TightestCellsDocument,
  type SupposedChangeInput,
} from '../../generated/operations';
import { margin, plural } from '../format';
import { useList, useQuery } from '../load';
import { ChangeFields, readChange } from '../notices/change-fields';
import { useParam } from '../router';
import { useSession } from '../session';
import { Field, namesOf } from '../ui/fields';
import { DayFilter, Filter, rangeOf, useBand, useDay } from '../ui/filters';
import { Form } from '../ui/form';
import { Card } from '../ui/layout';
import { CellLink, ImpactTable, Outcome } from '../ui/outcome';
import { Empty, Loaded } from '../ui/states';
import { Table } from '../ui/table';

const DAYS_AHEAD = 180;

function Tightest({ on }: { on: string }): VNode {
  const cells = useQuery(TightestCellsDocument, {
    on,
    band: rangeOf(useBand()),
    withinLimits: useParam('cells') !== 'over',
  });
  return (
    <Card
      title="Least margin"
      actions={
        <Filter param="cells" label="Among cells" options={{ '': 'Within their limits', over: 'Over a limit' }} />
      }
    >
      <Loaded from={cells}>
        {({ analytics }) => (
          <Table
            rows={analytics.tightestCells}
            empty="No such cells."
            columns={[
              ['Cell', ({ cell }) => <CellLink cell={cell} on={on} />],
              ['Verdict', ({ verdict }) => <Outcome of={verdict} />],
              ['Margin', ({ verdict }) => margin(verdict.marginDb), 'number'],
            ]}
          />
        )}
      </Loaded>
    </Card>
  );
}

function Changes({ on }: { on: string }): VNode {
  const usual = addDays(on, DAYS_AHEAD);
  const band = rangeOf(useBand());
  const by = useDay('until', usual);
  return (
    <Card title="Status changes ahead" actions={<DayFilter param="until" label="By" otherwise={usual} />}>
      <Loaded from={useList(StatusChangesDocument, { on, by, band }, (data) => data.analytics.statusChanges, 1)}>
        {(list) => <ImpactTable impacts={list} on={by} empty="No cell's status differs on that day." />}
      </Loaded>
    </Card>
  );
}

function SupposedImpact({ on, change }: { on: string; change: SupposedChangeInput }): VNode {
  return (
    <Loaded from={useList(SupposedImpactDocument, { on, change }, (data) => data.analytics.supposedImpact, 1)}>
      {(list) => (
        <>
          <p role="status">
            <b>{plural(list.totalCount, 'cell')} would flip.</b>
          </p>
          {list.totalCount > 0 && <ImpactTable impacts={list} on={on} empty="" />}
        </>
      )}
    </Loaded>
  );
}

function WhatIf({ on }: { on: string }): VNode {
  const { viewer, holders } = useSession();
  const neighbours = holders.filter(({ country }) => country !== viewer.country);
  const [holderId, setHolderId] = useState(neighbours.at(0)?.id);
  const [change, setChange] = useState<SupposedChangeInput>();
  return (
    <Card
      title="What if a neighbour changes?"
      lead="Suppose a change that has not been announced. The neighbour is not told."
    >
      {!holderId ? (
        <Empty>No holder is registered across the border.</Empty>
      ) : (
        <div class="pair">
          <Form
            label="Show what flips"
            onInput={() => setChange(undefined)}
            submit={async (values) => setChange({ ...readChange(values), holderId })}
          >
            <Field name="holderId" label="Neighbour" options={namesOf(neighbours)} wide onChange={setHolderId} />
            <ChangeFields key={`${holderId}/${on}`} holderId={holderId} on={on} />
          </Form>
          <div>
            {change ? (
              <SupposedImpact on={on} change={change} />
            ) : (
              <Empty>Tick a use to see which of your cells its change would flip.</Empty>
            )}
          </div>
        </div>
      )}
    </Card>
  );
}

export function Risks({ on }: { on: string }): VNode {
  return (
    <>
      <WhatIf on={on} />
      <div class="pair">
        <Tightest on={on} />
        <Changes on={on} />
      </div>
    </>
  );
}
