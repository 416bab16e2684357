import type { VNode } from 'preact';
import type { AgreementReviewFragment, AgreementTermsFragment } from '../../generated/operations';
import { day, NONE } from '../format';
import { saveFile } from '../ui/download';
import { Bullets, Card } from '../ui/layout';
import { Note } from '../ui/states';
import { Table, type Column } from '../ui/table';

type TermsTable = AgreementTermsFragment['tables'][number];

export function DocumentButton({ of: { name, document } }: { of: AgreementTermsFragment }): VNode {
  const save = (): void =>
    saveFile(`${name}.json`, new Blob([JSON.stringify(JSON.parse(document), null, 2)], { type: 'application/json' }));
  return (
    <button type="button" onClick={save}>
      Download as JSON
    </button>
  );
}

function TermsRows({ table: { columns, rows } }: { table: TermsTable }): VNode {
  const isFigure = (at: number): boolean => rows.every((row) => /^-?[\d.]*$/.test(row[at]));
  return (
    <Table
      whole
      rows={rows}
      columns={columns.map((heading, at): Column<string[]> => [
        heading,
        (row) => row[at] || NONE,
        isFigure(at) ? 'number' : undefined,
      ])}
    />
  );
}

export function TermsCards({ of }: { of: AgreementTermsFragment }): VNode {
  return (
    <>
      {of.tables.map((table) => (
        <Card key={table.heading} title={table.heading} lead={table.note}>
          <TermsRows table={table} />
        </Card>
      ))}
    </>
  );
}

export function Warnings({ of: { warnings } }: { of: AgreementTermsFragment }): VNode | null {
  return warnings.length === 0 ? null : (
    <Note tone="warning">
      <p>Hold these against the signed text:</p>
      <Bullets items={warnings.map(({ message }) => message)} />
    </Note>
  );
}

/** A version that is to be decided on: its likely mistakes, how it differs from that of `comparedOn`, and all of it. */
export function Review({ of, comparedOn }: { of: AgreementReviewFragment; comparedOn: string }): VNode {
  const { name, tables, changes } = of;
  return (
    <>
      <Warnings of={of} />
      <p>
        {changes
          ? `Compared with the version of ${name} that is in force on ${day(comparedOn)}:`
          : `No version of ${name} is in force on ${day(comparedOn)}, so all of it is new.`}
      </p>
      {changes && (
        <Table
          whole
          rows={changes}
          empty="It says the same."
          columns={[
            [
              'What changes',
              ({ table, item }) => (
                <>
                  {item}
                  <small>{table}</small>
                </>
              ),
            ],
            ['Before', ({ before }) => before ?? NONE],
            ['After', ({ after }) => <b>{after ?? NONE}</b>],
          ]}
        />
      )}
      <details open={!changes}>
        <summary>The whole text</summary>
        <div class="stack">
          {tables.map((table) => (
            <div key={table.heading} class="stack">
              <div>
                <h3>{table.heading}</h3>
                {table.note && <p class="muted">{table.note}</p>}
              </div>
              <TermsRows table={table} />
            </div>
          ))}
        </div>
      </details>
    </>
  );
}
