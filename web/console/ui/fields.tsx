import type { ComponentChildren, VNode } from 'preact';
import { useContext, useId, useState } from 'preact/hooks';
import type { CarrierInput } from '../../generated/operations';
import { useBands } from '../facts';
import { TECHNOLOGY_NAMES } from '../format';
import { useSession } from '../session';
import { FaultsContext, type Values } from './form';

/** Labels by value. */
export type Options = Record<string, string>;

export const namesOf = (records: readonly { id: string; name: string }[]): Options =>
  Object.fromEntries(records.map(({ id, name }) => [id, name]));

interface FieldProps {
  name: string;
  label: string;
  type?: 'text' | 'number' | 'integer' | 'date' | 'datetime-local' | 'email' | 'url' | 'password' | 'file' | 'lines';
  options?: Options;
  initial?: string | number | null;
  required?: boolean;
  wide?: boolean;
  hint?: string;
  placeholder?: string;
  pattern?: string;
  /** For a field in a table, whose heading already shows what it is. */
  unlabelled?: boolean;
  onChange?(value: string): void;
}

export function Field({
  name,
  label,
  type = 'text',
  options,
  initial,
  wide,
  hint,
  unlabelled,
  onChange,
  ...rest
}: FieldProps): VNode {
  const id = useId();
  // Only the first value counts: a field belongs to the user once it is shown.
  const [first] = useState(String(initial ?? ''));
  const faults = useContext(FaultsContext).filter(({ path }) => path === name);
  const common = {
    ...rest,
    id,
    name,
    'aria-invalid': faults.length > 0,
    'aria-describedby': `${id}-hint`,
    onInput: ({ currentTarget }: Event) => onChange?.((currentTarget as HTMLInputElement).value),
  };
  function control(): VNode {
    if (options)
      return (
        <select {...common}>
          {Object.entries(options).map(([value, text]) => (
            <option key={value} value={value} selected={value === first}>
              {text}
            </option>
          ))}
        </select>
      );
    if (type === 'lines') return <textarea {...common} rows={3} defaultValue={first} />;
    if (type === 'file') return <input {...common} type="file" />;
    if (type === 'number' || type === 'integer')
      return <input {...common} type="number" step={type === 'number' ? 'any' : 1} defaultValue={first} />;
    return <input {...common} type={type as 'text'} defaultValue={first} autocomplete="off" />;
  }
  return (
    <div class={wide || type === 'lines' || type === 'file' ? 'field wide' : 'field'}>
      <label for={id} class={unlabelled ? 'unseen' : undefined}>
        {label}
      </label>
      {control()}
      <div id={`${id}-hint`}>
        {hint && <small>{hint}</small>}
        {faults.map(({ message }) => (
          <small class="fault" role="alert">
            {message}
          </small>
        ))}
      </div>
    </div>
  );
}

interface CheckProps {
  name?: string;
  value?: string;
  initial?: boolean;
  onChange?(checked: boolean): void;
  children: ComponentChildren;
}

export function Check({ name, value, initial, onChange, children }: CheckProps): VNode {
  return (
    <label class="check wide">
      <input
        type="checkbox"
        name={name}
        value={value}
        defaultChecked={initial}
        onInput={({ currentTarget }) => onChange?.(currentTarget.checked)}
      />
      <span>{children}</span>
    </label>
  );
}

export function Group({ legend, children }: { legend: string; children: ComponentChildren }): VNode {
  return (
    <fieldset class="wide">
      <legend>{legend}</legend>
      <div class="fields">{children}</div>
    </fieldset>
  );
}

export function More({
  summary,
  open,
  children,
}: {
  summary: string;
  open?: boolean;
  children: ComponentChildren;
}): VNode {
  const [first] = useState(open);
  return (
    <details class="wide" open={first}>
      <summary>{summary}</summary>
      <div class="fields">{children}</div>
    </details>
  );
}

interface RowsProps<Item> {
  name: string;
  noun: string;
  initial?: readonly Item[];
  children(path: string, item?: Item): ComponentChildren;
}

/** A list of items that can grow and shrink. `Values.rows` reads it. */
export function Rows<Item>({ name, noun, initial = [], children }: RowsProps<Item>): VNode {
  const [rows, setRows] = useState<{ key: object; item?: Item }[]>(() => initial.map((item) => ({ key: {}, item })));
  return (
    <>
      {rows.map((row, at) => (
        <div class="row wide" key={row.key}>
          {children(`${name}.${at}`, row.item)}
          <button
            type="button"
            aria-label={`Remove ${noun} ${at + 1}`}
            onClick={() => setRows(rows.filter((each) => each !== row))}
          >
            ×
          </button>
        </div>
      ))}
      <div class="wide">
        <button type="button" class="link" onClick={() => setRows([...rows, { key: {} }])}>
          Add a {noun}
        </button>
      </div>
    </>
  );
}

/** The frame is asked for in a TDD band, and the SSB for NR. A value that was given is never hidden. */
export function CarrierFields({
  path,
  initial,
  withoutTiming,
  onTechnology,
}: {
  path: string;
  initial?: CarrierInput;
  /** For a carrier that is seen in the field, where they are not known. */
  withoutTiming?: boolean;
  onTechnology?(technology: string): void;
}): VNode {
  const [technology, setTechnology] = useState<string>(initial?.technology ?? 'LTE');
  const [centreMHz, setCentreMHz] = useState(initial?.centreMHz ?? NaN);
  const isTdd = useBands().some(
    ({ duplex, lowMHz, highMHz }) => duplex === 'TDD' && lowMHz < centreMHz && centreMHz < highMHz,
  );
  const isAsGiven = technology === initial?.technology && centreMHz === initial.centreMHz;
  return (
    <>
      <Field
        name={`${path}.technology`}
        label="Technology"
        options={TECHNOLOGY_NAMES}
        initial={technology}
        onChange={(chosen) => {
          setTechnology(chosen);
          onTechnology?.(chosen);
        }}
      />
      <Field
        name={`${path}.centreMHz`}
        label="Centre (MHz)"
        type="number"
        initial={initial?.centreMHz}
        required
        onChange={(typed) => setCentreMHz(Number(typed))}
      />
      <Field name={`${path}.bandwidthMHz`} label="Width (MHz)" type="number" initial={initial?.bandwidthMHz} required />
      {!withoutTiming && (isTdd || (isAsGiven && initial.frame != null)) && (
        <Field name={`${path}.frame`} label="TDD frame" initial={initial?.frame} hint="Such as DDDSU." />
      )}
      {!withoutTiming && (technology === 'NR' || (isAsGiven && initial.ssbMHz != null)) && (
        <Field name={`${path}.ssbMHz`} label="SSB (MHz)" type="number" initial={initial?.ssbMHz} />
      )}
    </>
  );
}

export function readCarrier(values: Values, path: string): CarrierInput {
  return {
    technology: values.text(`${path}.technology`),
    centreMHz: values.number(`${path}.centreMHz`),
    bandwidthMHz: values.number(`${path}.bandwidthMHz`),
    frame: values.optionalText(`${path}.frame`),
    ssbMHz: values.optionalNumber(`${path}.ssbMHz`),
  };
}

/** A carrier alone, out of a cell or a use, as an input must be. */
export function carrierOf({ technology, centreMHz, bandwidthMHz, frame, ssbMHz }: CarrierInput): CarrierInput {
  return { technology, centreMHz, bandwidthMHz, frame, ssbMHz };
}

/** An administration chooses whom it acts for. A holder acts for itself. */
export function HolderField(props: { initial?: string; onChange?(id: string): void }): VNode | null {
  const { viewer, ownHolders } = useSession();
  if (viewer.role !== 'ADMINISTRATION') return null;
  return <Field name="holderId" label="Holder" options={namesOf(ownHolders)} required wide {...props} />;
}

export function PeriodFields(): VNode {
  return (
    <div class="row wide">
      <Field name="validFrom" label="First day" type="date" initial={useSession().viewer.today} required />
      <Field name="validTo" label="Last day (optional)" type="date" />
    </div>
  );
}

export function readPeriod(values: Values): { validFrom: string; validTo?: string } {
  return { validFrom: values.text('validFrom'), validTo: values.optionalText('validTo') };
}

export function RangeFields(): VNode {
  return (
    <div class="row wide">
      <Field name="lowMHz" label="Lower edge (MHz)" type="number" required />
      <Field name="highMHz" label="Upper edge (MHz)" type="number" required />
    </div>
  );
}

export function readRange(values: Values): { lowMHz: number; highMHz: number } {
  return { lowMHz: values.number('lowMHz'), highMHz: values.number('highMHz') };
}

export function CommentField(): VNode {
  return <Field name="comment" label="Comment (optional)" type="lines" />;
}

export function ReasonField(): VNode {
  return <Field name="reason" label="Reason" type="lines" required />;
}
