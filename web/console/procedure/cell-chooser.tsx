import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import {
  CellsToChooseDocument,
  NoticesAheadDocument,
  UpcomingFlipsDocument,
  type StationFilter,
} from '../../generated/operations';
import { carrier, day, plural } from '../format';
import { useList, useQuery, useSettled } from '../load';
import { daysOfHarm } from '../notices/days';
import { useSession } from '../session';
import { Check, Field } from '../ui/fields';
import { Outcome } from '../ui/outcome';
import { Loaded } from '../ui/states';

/** Sends `cellIds`. The choice outlasts a new search. */
export function CellChooser({ holderId }: { holderId?: string }): VNode {
  const [chosen, setChosen] = useState<string[]>([]);
  const [name, setName] = useState('');
  const [onlyOver, setOnlyOver] = useState(true);
  const { today } = useSession().viewer;
  const [on, setOn] = useState(today);
  const flips = useQuery(UpcomingFlipsDocument, {}).data?.upcomingFlips ?? [];
  const notices = useList(NoticesAheadDocument, {}, (data) => data.changeNotices).data?.nodes ?? [];
  const later = daysOfHarm(
    flips.filter(({ holder }) => !holderId || holder.id === holderId),
    notices,
  );
  const filter: StationFilter = {
    on,
    holderId,
    nameContains: useSettled(name) || undefined,
    status: onlyOver ? 'COORDINATION_REQUIRED' : undefined,
  };
  const stations = useList(CellsToChooseDocument, { filter, on }, (data) => data.stations, 1);
  const choose = (id: string, isChosen: boolean): void =>
    setChosen(isChosen ? [...chosen, id] : chosen.filter((each) => each !== id));
  return (
    <>
      <div class="row wide">
        <Field name="search" label="Find a station by name" onChange={setName} />
        {later.length > 0 && (
          <Field
            name="judgedOn"
            label="Verdicts on"
            options={{ [today]: 'Today', ...Object.fromEntries(later.map((each) => [each, day(each)])) }}
            hint="More cells need coordination on a later day."
            onChange={setOn}
          />
        )}
      </div>
      <Check initial onChange={setOnlyOver}>
        Only cells that need coordination
      </Check>
      <div class="chooser wide">
        <Loaded from={stations}>
          {({ nodes, more }) => (
            <>
              {nodes.length === 0 && <p class="muted">No station fits.</p>}
              {nodes.flatMap((station) =>
                station.cells
                  .filter(({ verdict }) => !onlyOver || verdict?.status === 'COORDINATION_REQUIRED')
                  .map((cell) => (
                    <Check
                      key={cell.id}
                      initial={chosen.includes(cell.id)}
                      onChange={(isChosen) => choose(cell.id, isChosen)}
                    >
                      {station.name} · {cell.name}
                      <small>
                        {carrier(cell)} {cell.verdict && <Outcome of={cell.verdict} />}
                      </small>
                    </Check>
                  )),
              )}
              {more && (
                <button type="button" class="link" onClick={more}>
                  Show more
                </button>
              )}
            </>
          )}
        </Loaded>
      </div>
      <small class="wide" role="status">
        {plural(chosen.length, 'cell')} chosen
      </small>
      {chosen.map((id) => (
        <input key={id} type="hidden" name="cellIds" value={id} />
      ))}
    </>
  );
}
