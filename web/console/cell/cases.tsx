import type { VNode } from 'preact';
import { CellCasesDocument } from '../../generated/operations';
import { day, NONE, words } from '../format';
import { nodeOf, useQuery } from '../load';
import { grantsCover } from '../procedure/case-state';
import { Terms } from '../procedure/copies';
import { href } from '../router';
import { Badge, Card, State } from '../ui/layout';
import { Loaded } from '../ui/states';
import { Table } from '../ui/table';

/** The cases that a stored cell is in, and what each grants it. */
export function CellCases({ cellId }: { cellId: string }): VNode {
  return (
    <Card title="Cases with this cell">
      <Loaded from={useQuery(CellCasesDocument, { id: cellId })}>
        {(data) => (
          <Table
            rows={nodeOf(data, 'Cell')?.cases ?? []}
            empty="It is in no case."
            columns={[
              [
                'Case',
                ({ coordinationCase: { id, reference, sentOn } }) => (
                  <>
                    <a href={href(`cases/${id}`)}>{reference}</a>
                    {sentOn && <small>Sent on {day(sentOn)}</small>}
                  </>
                ),
              ],
              [
                'State',
                ({ coordinationCase: { state }, covers, changedSinceSubmitted }) => (
                  <>
                    {grantsCover(state) && !covers ? (
                      <Badge tone="warning">{words(state)}</Badge>
                    ) : (
                      <State of={state} />
                    )}{' '}
                    {changedSinceSubmitted && <Badge tone="warning">Changed since</Badge>}
                  </>
                ),
              ],
              [
                'Terms for this cell',
                ({ coordinationCase: { state, replyComment }, covers, ...terms }) => (
                  <>
                    {grantsCover(state) ? <Terms terms={terms} areKept={covers} /> : NONE}
                    {replyComment && <blockquote>{replyComment}</blockquote>}
                  </>
                ),
              ],
            ]}
          />
        )}
      </Loaded>
    </Card>
  );
}
