import type { ComponentChildren, VNode } from 'preact';
import { useEffect, useLayoutEffect, useRef, useState } from 'preact/hooks';
import { CellVerdictDocument, type FullVerdictFragment } from '../../generated/operations';
import { day } from '../format';
import { useSettled } from '../load';
import { BorderMap } from '../map/border-map';
import { useScope, useSession } from '../session';
import { useDay } from '../ui/filters';
import { Form, Values } from '../ui/form';
import { Badge, Card } from '../ui/layout';
import { Empty, Loaded } from '../ui/states';
import { isSame, readDraft, useVerdict, type Draft, type Subject } from './draft';
import { CellFields } from './fields';
import { LineCard } from './line';
import { Paths } from './path-map';
import { AssessmentRecord } from './record';
import { Remedies, Summary } from './verdict';

interface Props {
  initial: Draft;
  /** Where the cell stands in `SaveStationInput`, so that a refusal finds its field. */
  path: string;
  /** Of the stored cell that `initial` is. */
  cellId?: string;
  saveLabel?: string;
  save?(draft: Draft, values: Values): Promise<unknown>;
  onDraft(draft: Draft, isEdited: boolean): void;
  buttons?: ComponentChildren;
  /** What is said under the verdict, about later days. */
  ahead?: ComponentChildren;
  /** Further fields. */
  children?: ComponentChildren;
}

/** A cell's form beside its verdict, which follows each edit. */
export function Workbench({ initial, path, cellId, saveLabel, save, onDraft, buttons, ahead, children }: Props): VNode {
  const { viewer } = useSession();
  const maySave = useScope('WRITE');
  const on = useDay();
  const element = useRef<HTMLDivElement>(null);
  const [typed, setTyped] = useState({ draft: initial, complete: true });
  const [technology, setTechnology] = useState<string>(initial.cell.technology);
  const draft = useSettled(typed.draft);
  const subject: Subject = {
    ...draft,
    on,
    cellId,
    id: cellId ?? '',
    stored: cellId !== undefined && isSame(draft, initial),
  };
  const verdict = useVerdict<FullVerdictFragment, Subject>(CellVerdictDocument, subject);
  const isEdited = !typed.complete || !isSame(typed.draft, initial);
  // A verdict must never seem to be about values that it was not given.
  const outdated = verdict.outdated || !isSame(draft, typed.draft);
  const shown = typed.complete ? verdict.data : undefined;

  const form = (): HTMLFormElement => element.current?.querySelector('form') as HTMLFormElement;
  const draftOf = (values: Values): Draft => ({
    ...readDraft(values, path),
    holderId: values.optionalText('holderId') ?? initial.holderId,
  });
  function read(): void {
    const values = new Values(form());
    setTechnology(values.text(`${path}.technology`));
    const next = values.complete ? draftOf(values) : null;
    // The same values in another order would be asked about again, and the remedies could not be pressed meanwhile.
    setTyped((last) => ({ complete: values.complete, draft: next && !isSame(next, last.draft) ? next : last.draft }));
  }
  function fill(fields: Record<string, number>): void {
    for (const [name, value] of Object.entries(fields))
      (form().elements.namedItem(name) as HTMLInputElement).value = String(value);
    read();
  }
  function tryRemedy(name: string, value: number): void {
    fill({ [name]: value });
    (form().elements.namedItem(name) as HTMLInputElement).focus();
  }
  // Another technology or band brings other fields, which are read once they are there.
  useEffect(read, [technology, typed.draft.cell.centreMHz]);
  useLayoutEffect(() => onDraft(draft, isEdited), [isEdited, draft]);

  return (
    <div class="workbench" ref={element}>
      <div class="judged">
        <Card
          title={`Verdict on ${day(on)}`}
          lead={cellId && isEdited && 'For the edited cell, as it would be once saved.'}
        >
          {typed.complete ? (
            <Loaded from={{ ...verdict, outdated }}>{(found) => <Summary verdict={found} />}</Loaded>
          ) : (
            <Empty>Complete the form to get a verdict.</Empty>
          )}
          {ahead}
        </Card>
      </div>
      <div class="edited">
        <Card title="Cell" actions={cellId && isEdited && <Badge tone="warning">Not saved</Badge>}>
          <Form
            label={maySave ? saveLabel : undefined}
            disabled={!maySave || (cellId !== undefined && !isEdited)}
            onInput={read}
            buttons={isEdited && buttons}
            submit={async (values) => save?.(draftOf(values), values)}
          >
            <CellFields
              path={path}
              initial={initial}
              technology={technology}
              holderId={typed.draft.holderId ?? viewer.holder?.id}
            />
            {children}
          </Form>
        </Card>
      </div>
      <div class="stack">
        <div class="pair">
          {shown?.status === 'COORDINATION_REQUIRED' && (
            <Remedies subject={subject} apply={(field, value) => tryRemedy(`${path}.${field}`, value)} />
          )}
          <Card title="Strongest paths" lead="Drag the station to try another place.">
            <BorderMap on={on} atMHz={draft.cell.centreMHz} label="Map of the strongest paths">
              {(map) => (
                <Paths
                  map={map}
                  draft={draft}
                  verdict={verdict.outdated ? undefined : shown}
                  move={({ latitude, longitude }) =>
                    fill({ 'location.latitude': latitude, 'location.longitude': longitude })
                  }
                />
              )}
            </BorderMap>
          </Card>
        </div>
        {shown?.exposures.map(({ lineKm }) => (
          <LineCard key={lineKm} subject={subject} lineKm={lineKm} checks={shown.checks} />
        ))}
        {shown && !outdated && <AssessmentRecord draft={draft} verdict={shown} isStored={subject.stored} />}
      </div>
    </div>
  );
}
