import type { VNode } from 'preact';
import { DeclareSpectrumUseDocument, UndeclaredCarriersDocument } from '../../generated/operations';
import { carrier, count, plural } from '../format';
import { useQuery } from '../load';
import { useSession } from '../session';
import { Action } from '../ui/action';
import { carrierOf, Check } from '../ui/fields';
import type { Values } from '../ui/form';
import { Badge, Card } from '../ui/layout';
import { Failure } from '../ui/states';
import { Table } from '../ui/table';

/** Offers to declare the uses that the stored cells imply. It shows nothing if there are none. */
export function UndeclaredCarriers(): VNode | null {
  const { api, viewer } = useSession();
  const { data, error, retry } = useQuery(UndeclaredCarriersDocument, {});
  if (error) return <Failure error={error} retry={retry} />;
  const carriers = data?.undeclaredCarriers ?? [];
  if (carriers.length === 0) return null;
  const declarable = carriers.filter(({ licensed }) => licensed);
  const isHolder = viewer.role === 'HOLDER';
  const declared = new Set<string>();

  async function submit(values: Values): Promise<void> {
    // A second try, after one was refused, leaves out those that went through.
    for (const at of values.list('carriers').filter((each) => !declared.has(each))) {
      const chosen = declarable[Number(at)];
      await api
        .mutate(DeclareSpectrumUseDocument, { holderId: chosen.holder.id, carrier: carrierOf(chosen) })
        .catch((refusal: Error) => {
          throw new Error(`${carrier(chosen)}: ${refusal.message}`);
        });
      declared.add(at);
    }
  }
  return (
    <Card
      title="Carriers that are not declared"
      lead="Stored cells use them, but the neighbours do not know. Their cells may then be judged against the wrong limits."
      actions={
        declarable.length > 0 && (
          <Action
            label={`Declare ${plural(declarable.length, 'use')}`}
            confirm="Declare"
            look="primary"
            lead="They count from today. Uses are public, and the neighbours whose blocks overlap are told."
            submit={submit}
          >
            {declarable.map((each, at) => (
              <Check name="carriers" value={String(at)} initial>
                {carrier(each)}
                {!isHolder && <small>{each.holder.name}</small>}
              </Check>
            ))}
          </Action>
        )
      }
    >
      <Table
        rows={carriers}
        columns={[
          !isHolder && ['Holder', ({ holder }) => holder.name],
          [
            'Carrier',
            (each) => (
              <>
                {carrier(each)} {!each.licensed && <Badge tone="warning">Outside the blocks</Badge>}
              </>
            ),
          ],
          ['Cells', ({ cellCount }) => count(cellCount), 'number'],
        ]}
      />
    </Card>
  );
}
