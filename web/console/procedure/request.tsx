import type { ComponentChildren, VNode } from 'preact';
import { ApiError, type Api } from '../../api/transport';
import { CellAgreementsDocument, SubmitCoordinationCaseDocument } from '../../generated/operations';
import { plural } from '../format';
import { go } from '../router';
import { useSession } from '../session';
import { Action } from '../ui/action';
import { Field } from '../ui/fields';
import type { Values } from '../ui/form';

const IDS_A_REQUEST = 100;
const CELLS_A_CASE = 1000;

const piecesOf = <Item,>(items: readonly Item[], size: number): Item[][] =>
  Array.from({ length: Math.ceil(items.length / size) }, (_, at) => items.slice(at * size, (at + 1) * size));

/** A case belongs to one agreement, and holds only so many cells. */
async function splitIntoCases(api: Api, cellIds: readonly string[]): Promise<string[][]> {
  if (cellIds.length === 0) throw new ApiError('Choose at least one cell.');
  const byAgreement = new Map<string, string[]>();
  for (const ids of piecesOf(cellIds, IDS_A_REQUEST)) {
    for (const cell of (await api.query(CellAgreementsDocument, { ids })).nodes) {
      if (cell?.__typename !== 'Cell') throw new ApiError('One of the cells has been deleted. Choose them again.');
      const name = cell.verdict?.governingAgreement?.name;
      if (!name)
        throw new ApiError(`No agreement governs ${cell.station.name} · ${cell.name}, so it cannot be in a case.`);
      if (!byAgreement.get(name)?.push(cell.id)) byAgreement.set(name, [cell.id]);
    }
  }
  return [...byAgreement.values()].flatMap((ids) => piecesOf(ids, CELLS_A_CASE));
}

interface Props {
  look?: 'primary';
  /** By default, the children send `cellIds`. */
  cellIdsOf?(values: Values): Promise<string[]>;
  children: ComponentChildren;
}

export function RequestAction({ look, cellIdsOf, children }: Props): VNode {
  const { api, tell } = useSession();
  async function submit(values: Values): Promise<void> {
    const parts = await splitIntoCases(api, (await cellIdsOf?.(values)) ?? values.list('cellIds'));
    const caseIds: (string | undefined)[] = [];
    // Each part has its own key, so that a second try submits only what the first did not.
    for (const cellIds of parts) {
      const { coordinationCase, notes } = await api.mutate(SubmitCoordinationCaseDocument, {
        cellIds,
        note: values.optionalText('note'),
        idempotencyKey: `${values.idempotencyKey} ${cellIds[0]}`,
      });
      caseIds.push(coordinationCase?.id);
      if (notes?.length) tell(notes.join(' '));
    }
    if (parts.length > 1) tell(`The cells went into ${plural(parts.length, 'case')}.`);
    go(parts.length > 1 ? 'cases' : `cases/${caseIds[0]}`);
  }
  return (
    <Action
      label="Request coordination"
      confirm="Submit"
      look={look}
      submit={submit}
      lead="Your administration gets a copy of the cells as they are saved now, and may send it to its neighbour. Each agreement's cells make a case of their own."
    >
      {children}
      <Field name="note" label="Note to your administration (optional)" type="lines" />
    </Action>
  );
}
