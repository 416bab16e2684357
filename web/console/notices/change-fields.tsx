import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import {
  HolderUsesDocument,
  type CarrierInput,
  type NoticeRowFragment,
  type UseRowFragment,
} from '../../generated/operations';
import { carrier } from '../format';
import { nodeOf, useQuery } from '../load';
import { CarrierFields, Check, Group, readCarrier, Rows } from '../ui/fields';
import type { Values } from '../ui/form';
import { Loaded } from '../ui/states';

export function readChange(values: Values): { retiredUseIds: string[]; newUses: CarrierInput[] } {
  return {
    retiredUseIds: values.list('retiredUseIds'),
    newUses: values.rows('newUses').map((path) => readCarrier(values, path)),
  };
}

/** The usual next step for a carrier. One with a frame more often changes that. */
const successorOf = (use: UseRowFragment): CarrierInput => ({
  ...use,
  technology: use.frame ? use.technology : use.technology === 'LTE' ? 'NR' : 'LTE',
  ssbMHz: use.frame ? use.ssbMHz : null,
});

/** Which of a holder's uses end, and which carriers start. */
export function ChangeFields({
  holderId,
  on,
  initial,
}: {
  holderId: string;
  on?: string;
  initial?: NoticeRowFragment;
}): VNode {
  const found = useQuery(HolderUsesDocument, { id: holderId, on });
  const [retired, setRetired] = useState(initial?.retiredUses ?? []);
  const [isTyped, setTyped] = useState(initial !== undefined);
  const [suggested, setSuggested] = useState<CarrierInput[]>(initial?.newUses ?? []);
  function tick(use: UseRowFragment, ends: boolean): void {
    const next = ends ? [...retired, use] : retired.filter(({ id }) => id !== use.id);
    setRetired(next);
    if (!isTyped) setSuggested(next.map(successorOf));
  }
  return (
    <>
      <Group legend="Uses that end">
        <div class="wide">
          <Loaded from={found}>
            {(data) => {
              const uses = new Map(
                [...(nodeOf(data, 'LicenceHolder')?.uses ?? []), ...(initial?.retiredUses ?? [])].map((use) => [
                  use.id,
                  use,
                ]),
              );
              if (uses.size === 0) return <p class="muted">This holder has declared no use.</p>;
              return [...uses.values()].map((use) => (
                <Check
                  key={use.id}
                  name="retiredUseIds"
                  value={use.id}
                  initial={retired.some(({ id }) => id === use.id)}
                  onChange={(ends) => tick(use, ends)}
                >
                  {carrier(use)}
                </Check>
              ));
            }}
          </Loaded>
        </div>
      </Group>
      <div class="wide" onInput={() => setTyped(true)}>
        <Group legend="Carriers that start">
          <Rows key={JSON.stringify(suggested)} name="newUses" noun="carrier" initial={suggested}>
            {(path, item) => <CarrierFields path={path} initial={item} />}
          </Rows>
        </Group>
      </div>
    </>
  );
}
