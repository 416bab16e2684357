import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { ApiError } from '../../api/transport';
import type { CaseAnswer, CopyFragment, ReplyToCoordinationCaseInput } from '../../generated/operations';
import { amount, margin, roundedDown } from '../format';
import { Field, Group } from '../ui/fields';
import type { Values } from '../ui/form';
import { Table } from '../ui/table';
import { copyName, useCopies } from './copies';
import { Loaded } from '../ui/states';

const ANSWERS: Record<CaseAnswer | '', string> = {
  '': 'Choose…',
  AGREE: 'Agree',
  AGREE_WITH_CONDITIONS: 'Agree with conditions',
  REFUSE: 'Refuse',
};

/** The form's rows are named by their cell's number, and the row for all cells by 0. */
const rowOf = (cellNumber = 0): string => `cell.${cellNumber}`;

/** The highest e.r.p. at which a cell would be no more than so much over its limits. Null if it needs no cap. */
function capOf({ verdict, erpDbw }: CopyFragment, excessDb: number): number | null {
  const capDbw = verdict.maxErpDbw === null ? Infinity : roundedDown(verdict.maxErpDbw + excessDb);
  return capDbw < erpDbw ? capDbw : null;
}

function CellConditions({ copies }: { copies: CopyFragment[] }): VNode {
  const [excessDb, setExcessDb] = useState(NaN);
  const isCapped = Number.isFinite(excessDb);
  return (
    <>
      <Field
        name="excessDb"
        label="Cap each cell at so many dB over its limit"
        type="number"
        hint="This fills in the rows, which you can then change. An empty row sets no condition."
        onChange={(typed) => setExcessDb(parseFloat(typed))}
      />
      <div class="conditions" tabIndex={-1}>
        <Table
          whole
          rows={copies}
          columns={[
            ['Cell', (copy) => `${copy.number}. ${copyName(copy)}`],
            ['E.r.p.', ({ erpDbw }) => amount(erpDbw, 'dBW'), 'number'],
            ['Margin', ({ verdict }) => margin(verdict.marginDb), 'number'],
            [
              'Max. e.r.p. (dBW)',
              (copy) => (
                <Field
                  key={String(excessDb)}
                  name={`${rowOf(copy.number)}.maxErpDbw`}
                  label={`Max. e.r.p. of ${copyName(copy)}`}
                  type="number"
                  initial={isCapped ? capOf(copy, excessDb) : null}
                  unlabelled
                />
              ),
            ],
            [
              'Last day',
              (copy) => (
                <Field
                  name={`${rowOf(copy.number)}.validTo`}
                  label={`Last day of ${copyName(copy)}`}
                  type="date"
                  unlabelled
                />
              ),
            ],
          ]}
        />
      </div>
    </>
  );
}

function Conditions({ caseId }: { caseId: string }): VNode {
  return (
    <>
      <Group legend="Conditions for all cells">
        <Field name={`${rowOf()}.maxErpDbw`} label="Max. e.r.p. (dBW)" type="number" />
        <Field name={`${rowOf()}.validTo`} label="Last day" type="date" />
      </Group>
      <Group legend="Conditions for single cells">
        <div class="wide">
          <Loaded from={useCopies(caseId)}>{({ nodes }) => <CellConditions copies={nodes} />}</Loaded>
        </div>
      </Group>
    </>
  );
}

export function ReplyFields({ caseId }: { caseId: string }): VNode {
  const [answer, setAnswer] = useState('');
  return (
    <>
      <Field name="answer" label="Answer" options={ANSWERS} required wide onChange={setAnswer} />
      {answer === 'AGREE_WITH_CONDITIONS' && <Conditions caseId={caseId} />}
      <Field name="comment" label="Reason or comment" type="lines" />
    </>
  );
}

type Reply = Omit<ReplyToCoordinationCaseInput, 'caseId'>;

/** Sends the rows that are filled in, and puts a refused condition back at its row. */
export async function sendReply(values: Values, send: (reply: Reply) => Promise<unknown>): Promise<void> {
  const rows = values.rows('cell').filter((row) => values.text(`${row}.maxErpDbw`) || values.text(`${row}.validTo`));
  const conditions = rows.map((row) => ({
    cellNumber: Number(row.split('.')[1]) || undefined,
    maxErpDbw: values.optionalNumber(`${row}.maxErpDbw`),
    validTo: values.optionalText(`${row}.validTo`),
  }));
  try {
    await send({ answer: values.text('answer'), comment: values.optionalText('comment'), conditions });
  } catch (error) {
    if (!(error instanceof ApiError)) throw error;
    const atRow = (path: string): string => path.replace(/^conditions\.(\d+)/, (_, at: string) => rows[Number(at)]);
    const faults = error.faults.map((fault) => ({ ...fault, path: atRow(fault.path) }));
    throw new ApiError(error.message, error.code, faults);
  }
}
