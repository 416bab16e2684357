import { Fragment, type VNode } from 'preact';
import type { Technology } from '../../generated/operations';
import { NONE, TECHNOLOGY_NAMES } from '../format';
import { Check, Field, Rows, type Options } from '../ui/fields';
import { Form, type Values } from '../ui/form';
import { Card } from '../ui/layout';
import { Note } from '../ui/states';
import type { Mapping, Preview, Upload } from './send';

const IGNORE = 'ignore';
/** `Table` shows a page at a time, and the form needs the choice of every column. */
const HEADINGS = ['Column', 'First rows', 'Read as'];

interface Props {
  upload: Upload;
  preview: Preview;
  /** The name of the saved mapping that the file was first tried with. */
  remembered?: string;
  onChanged(): void;
  onTry(mapping: Mapping): Promise<unknown>;
}

/** As a mapping names the column. */
function keyOf({ sheets }: Preview, sheet: string | null, header: string): string {
  return sheets.length > 1 ? `${sheet}!${header}` : header;
}

function mappingIn(values: Values, preview: Preview): Mapping {
  const columns = preview.sheets.flatMap(({ name, columns: own }, sheet) =>
    own.map(({ header }, at) => [keyOf(preview, name, header), values.text(`column.${sheet}.${at}`)]),
  );
  const sheets = values.list('sheet');
  const isAsRead = preview.sheets.every(({ name, isRead }) => isRead === sheets.includes(name ?? ''));
  return {
    columns: Object.fromEntries(columns.filter(([, field]) => field !== '')) as Record<string, string>,
    // Sheets are only named once the user has chosen, so that a new sheet of cells is not passed over later.
    sheets: preview.sheets.length < 2 || (isAsRead && !values.flag('hasChosenSheets')) ? [] : sheets,
    crs: values.optionalText('crs'),
    technology: values.optionalText<Technology>('technology'),
    set: Object.fromEntries(
      values.rows('set').map((path) => [values.text(`${path}.field`), values.text(`${path}.value`)]),
    ),
  };
}

/** Each column with its first values, and what it is read as, which the user can correct. */
export function ColumnsCard({ upload: { kind, mapping }, preview, remembered, onChanged, onTry }: Props): VNode {
  const fields: Options = Object.fromEntries(preview.fields.map((field) => [field, field]));
  function choice(sheet: number, at: number): VNode {
    const { name, columns } = preview.sheets[sheet];
    const { header, field } = columns[at];
    const key = keyOf(preview, name, header);
    const chosen = mapping.columns?.[key] ?? mapping.columns?.[header] ?? '';
    const automatic = chosen ? 'As the header says' : field ? `${field} (by its header)` : 'Not read';
    return (
      <select name={`column.${sheet}.${at}`} aria-label={`Read ${key} as`}>
        {Object.entries({
          '': automatic,
          [IGNORE]: 'Ignore it',
          ...fields,
          ...(chosen && chosen !== IGNORE && { [chosen]: chosen }),
        }).map(([value, text]) => (
          <option key={value} value={value} selected={value === chosen}>
            {text}
          </option>
        ))}
      </select>
    );
  }
  return (
    <Card
      title="Columns"
      lead="Correct what is misread. When you confirm the import, the holder's corrections are remembered for files with these headers."
    >
      {remembered && <Note>It was read with the saved mapping “{remembered}”.</Note>}
      <Form label="Try it with these" onInput={onChanged} submit={(values) => onTry(mappingIn(values, preview))}>
        {Boolean(mapping.sheets?.length) && <input type="hidden" name="hasChosenSheets" />}
        {preview.sheets.map(({ name, isRead, columns }, sheet) => (
          <Fragment key={name}>
            {preview.sheets.length > 1 && (
              <Check name="sheet" value={name ?? ''} initial={isRead}>
                Read the sheet <b>{name}</b>
              </Check>
            )}
            <div class="wide scroll">
              <table>
                <thead>
                  <tr>
                    {HEADINGS.map((heading) => (
                      <th scope="col">
                        <span>{heading}</span>
                      </th>
                    ))}
                  </tr>
                </thead>
                <tbody>
                  {columns.map(({ header, values }, at) => (
                    <tr key={at}>
                      {[header, values.map((value) => value || NONE).join(' · '), choice(sheet, at)].map(
                        (content, place) => (
                          <td data-heading={HEADINGS[place]}>
                            <div class={place === HEADINGS.length - 1 ? 'field' : undefined}>{content}</div>
                          </td>
                        ),
                      )}
                    </tr>
                  ))}
                </tbody>
              </table>
            </div>
          </Fragment>
        ))}
        {kind === 'CELLS' && (
          <>
            <Field
              name="crs"
              label="Grid"
              placeholder="EPSG:25833"
              initial={mapping.crs}
              hint="For eastings and northings."
            />
            <Field
              name="technology"
              label="Technology"
              options={{ '': 'As the file says', ...TECHNOLOGY_NAMES }}
              initial={mapping.technology}
              hint="For cells that name none, as in HCM."
            />
          </>
        )}
        <Rows name="set" noun="value for all rows" initial={Object.entries(mapping.set ?? {})}>
          {(path, item) => (
            <>
              <Field
                name={`${path}.field`}
                label="Missing column"
                options={{ ...fields, ...(item && { [item[0]]: item[0] }) }}
                initial={item?.[0]}
              />
              <Field name={`${path}.value`} label="Value" initial={item?.[1]} required />
            </>
          )}
        </Rows>
      </Form>
    </Card>
  );
}
