import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { EventKindsDocument, type EventKind } from '../../generated/operations';
import { words } from '../format';
import { useQuery } from '../load';
import { Check, Group } from '../ui/fields';
import type { Values } from '../ui/form';
import { Loaded } from '../ui/states';

/** By the first word of a kind's name. The kinds themselves come from the hub, so a new one can be chosen at once. */
const SUBJECTS: Record<string, string | undefined> = {
  VERDICTS: 'Your cells',
  CHANGE: 'Notices',
  NOTICE: 'Notices',
  USE: 'Uses',
  CASE: 'Cases',
  ARRANGEMENT: 'Arrangements',
  COMPLAINT: 'Complaints',
  REVISION: 'Agreements',
  CANCELLATION: 'Agreements',
};
const OTHER = 'Other';
const subjectOf = (kind: string): string => SUBJECTS[kind.split('_')[0]] ?? OTHER;

function Kinds({ initial }: { initial: readonly string[] }): VNode {
  return (
    <Loaded from={useQuery(EventKindsDocument, {})}>
      {({ __type }) =>
        [...new Set(Object.values(SUBJECTS)), OTHER].map((subject) => {
          const kinds = __type?.enumValues?.filter(({ name }) => subjectOf(name) === subject) ?? [];
          return (
            kinds.length > 0 && (
              <Group legend={subject as string}>
                {kinds.map(({ name }) => (
                  <Check name="eventKinds" value={name} initial={initial.includes(name)}>
                    {words(name)}
                  </Check>
                ))}
              </Group>
            )
          );
        })
      }
    </Loaded>
  );
}

export function EventKindFields({ initial }: { initial?: readonly EventKind[] | null }): VNode {
  const [isAll, setAll] = useState(!initial);
  return (
    <>
      <Check name="allKinds" initial={isAll} onChange={setAll}>
        Send every kind of event
      </Check>
      {!isAll && (
        <div class="kinds wide">
          <Kinds initial={initial ?? []} />
        </div>
      )}
    </>
  );
}

/** Null is every kind. */
export function readEventKinds(values: Values): EventKind[] | null {
  return values.flag('allKinds') ? null : (values.list('eventKinds') as EventKind[]);
}
