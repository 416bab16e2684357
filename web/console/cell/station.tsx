import type { VNode } from 'preact';
import { useRef, useState } from 'preact/hooks';
import {
  DeleteStationDocument,
  SaveStationDocument,
  StationDocument,
  StationOutcomesDocument,
  type CellInput,
  type OutcomeFragment,
  type StoredStationFragment,
} from '../../generated/operations';
import { carrier, place, plural } from '../format';
import { nodeOf, useQuery } from '../load';
import { RequestAction } from '../procedure/request';
import { go, href, setParams, useLeaveGuard, useParam } from '../router';
import { useScope, useSession } from '../session';
import { Action } from '../ui/action';
import { Check } from '../ui/fields';
import { DayFilter, useDay } from '../ui/filters';
import { Page } from '../ui/layout';
import { Outcome, worstFirst } from '../ui/outcome';
import { RecordPage } from '../ui/record';
import { Note } from '../ui/states';
import { VerdictsAhead } from './ahead';
import { CellCases } from './cases';
import { inputOf, type Draft } from './draft';
import { StationHistory } from './history';
import { Workbench } from './workbench';

type Station = StoredStationFragment;
type Outcomes = { id: string; verdict: OutcomeFragment | null }[];

const BACK: [string, string] = ['map', 'Map'];

interface TabsProps {
  station: Station;
  outcomes?: Outcomes;
  current?: string;
}

function CellTabs({ station, outcomes, current }: TabsProps): VNode {
  const on = useParam('on');
  const mayWrite = useScope('WRITE');
  return (
    <nav class="tabs" aria-label="Cells">
      {station.cells.map((cell) => {
        const verdict = outcomes?.find(({ id }) => id === cell.id)?.verdict;
        return (
          <a
            key={cell.id}
            href={href(`stations/${station.id}`, { cell: cell.name, on })}
            aria-current={cell.id === current ? 'true' : undefined}
          >
            <b>{cell.name}</b>
            <small>{carrier(cell)}</small>
            {verdict && <Outcome of={verdict} />}
          </a>
        );
      })}
      {mayWrite && (
        <a
          class="add"
          href={href(`stations/${station.id}`, { add: 1, on })}
          aria-current={current ? undefined : 'true'}
        >
          Add a cell
        </a>
      )}
    </nav>
  );
}

function freeName({ cells }: Station): string {
  let number = cells.length + 1;
  while (cells.some(({ name }) => name === String(number))) number++;
  return String(number);
}

/** Opens on the cell that the address names, or else on the worst. */
function StoredStation({ latest, outcomes }: { latest: Station; outcomes?: Outcomes }): VNode {
  const { api, viewer, refresh, tell } = useSession();
  const mayWrite = useScope('WRITE');
  const [isEdited, setEdited] = useState(false);
  const [undone, setUndone] = useState(0);
  // An edit keeps the version that it began on, so that the hub refuses it if someone else has saved since.
  const begunOn = useRef(latest);
  if (!isEdited && latest.version >= begunOn.current.version) begunOn.current = latest;
  const station = begunOn.current;

  const [worstId] = useState(
    () => outcomes?.flatMap(({ id, verdict }) => (verdict ? { id, ...verdict } : [])).sort(worstFirst)[0]?.id,
  );
  const name = useParam('cell');
  const isAdding = useParam('add') !== undefined;
  const at = isAdding
    ? station.cells.length
    : Math.max(
        0,
        station.cells.findIndex((each) => (name ? each.name === name : each.id === worstId)),
      );
  const stored = station.cells.at(at);
  useLeaveGuard(mayWrite && isEdited, ({ id, params }) => id === station.id && params.get('cell') === stored?.name);
  const cells = station.cells.map(inputOf);
  const initial: Draft = {
    holderId: station.holder.id,
    location: station.location,
    cell: cells[at] ?? { ...cells[0], name: freeName(station) },
  };

  async function store(newCells: CellInput[], location = station.location): Promise<void> {
    const { name, holder, version } = station;
    const saved = await api.mutate(SaveStationDocument, {
      name,
      holderId: holder.id,
      expectedVersion: version,
      location,
      cells: newCells,
    });
    begunOn.current = saved.station ?? station;
  }
  async function save({ cell, location }: Draft): Promise<void> {
    // A cell that is renamed keeps its id, and with it its cases.
    await store(
      cells.toSpliced(at, 1, { ...cell, formerName: stored?.name === cell.name ? undefined : stored?.name }),
      location,
    );
    setEdited(false);
    setParams({ cell: cell.name, add: null });
    tell('The cell is saved.');
    refresh();
  }
  function undo(): void {
    setEdited(false);
    setUndone(undone + 1);
    refresh();
  }

  return (
    <Page
      title={station.name}
      back={BACK}
      lead={`${station.holder.name}, ${place(station.location)}. Version ${station.version}.`}
      actions={
        <>
          <DayFilter />
          <button type="button" onClick={() => print()}>
            Print
          </button>
          {viewer.role === 'HOLDER' && (
            <RequestAction>
              {station.cells.map((cell) => (
                <Check name="cellIds" value={cell.id} initial={cell === stored}>
                  {cell.name}, {carrier(cell)}
                </Check>
              ))}
            </RequestAction>
          )}
          {stored && cells.length > 1 && (
            <Action
              label="Remove cell"
              title={`Remove cell ${stored.name}?`}
              danger
              submit={() => store(cells.toSpliced(at, 1))}
            />
          )}
          <Action
            label="Delete station"
            title={`Delete ${station.name}?`}
            danger
            lead={`Its ${plural(cells.length, 'cell')} will be deleted too. This cannot be undone.`}
            submit={() =>
              api
                .mutate(DeleteStationDocument, { stationId: station.id, expectedVersion: station.version })
                .then(() => go('map'))
            }
          />
        </>
      }
    >
      <CellTabs station={station} outcomes={outcomes} current={stored?.id} />
      {stored?.licensed === false && <Note tone="warning">This cell lies outside its holder's blocks today.</Note>}
      <Workbench
        key={`${at}/${station.version}/${undone}`}
        initial={initial}
        path={`cells.${at}`}
        cellId={stored?.id}
        saveLabel={stored ? 'Save' : 'Add the cell'}
        save={save}
        ahead={stored && <VerdictsAhead cellId={stored.id} />}
        onDraft={(_, edited) => setEdited(edited)}
        buttons={
          <button type="button" onClick={undo}>
            Undo changes
          </button>
        }
      />
      <div class="pair">
        {stored && <CellCases key={stored.id} cellId={stored.id} />}
        <StationHistory stationId={station.id} />
      </div>
    </Page>
  );
}

export function StationView({ id }: { id: string }): VNode {
  const found = useQuery(StationDocument, { id });
  const judged = useQuery(StationOutcomesDocument, { id, on: useDay() });
  // On a day without verdicts, the station can still be shown and edited.
  const waited = useRef(false);
  waited.current ||= Boolean(judged.data ?? judged.error);
  return (
    <RecordPage
      from={waited.current ? found : judged}
      record={waited.current ? nodeOf(found.data, 'Station') : undefined}
      noun="Station"
      back={BACK}
    >
      {(station) => <StoredStation latest={station} outcomes={nodeOf(judged.data, 'Station')?.cells} />}
    </RecordPage>
  );
}
