import type { VNode } from 'preact';
import { CellCasesDocument, type CellCasesQuery } from '../../generated/operations';
import { day, NONE } from '../format';
import { newestFirst, useList } from '../load';
import { Standing } from '../procedure/case-state';
import { Terms } from '../procedure/copies';
import { href } from '../router';
import { Card } from '../ui/layout';
import { Loaded } from '../ui/states';
import { Table } from '../ui/table';

type Case = CellCasesQuery['coordinationCases']['nodes'][number];

/** The cases that a stored cell is in, and what each grants it. */
export function CellCases({ cellId }: { cellId: string }): VNode {
  return (
    <Card title="Cases with this cell">
      <Loaded from={useList(CellCasesDocument, { cellId }, (data) => data.coordinationCases)}>
        {(list) => (
          <Table<Case>
            rows={newestFirst(list)}
            empty="It is in no case."
            columns={[
              ['Case', ({ id, reference }) => <a href={href(`cases/${id}`)}>{reference}</a>],
              ['State', (record) => <Standing record={record} />],
              ['Sent', ({ sentOn }) => day(sentOn)],
              ['Terms for this cell', ({ copyOf }) => (copyOf?.terms ? <Terms copy={copyOf} /> : NONE)],
              ['Reply', ({ replyComment }) => replyComment ?? NONE],
            ]}
          />
        )}
      </Loaded>
    </Card>
  );
}
