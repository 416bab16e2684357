// A document's members as fields. One description serves both to show them and to read them back.
import type { VNode } from 'preact';
import { TECHNOLOGIES, TECHNOLOGY_NAMES } from '../format';
import { Check, Field, type Options } from '../ui/fields';
import type { Values } from '../ui/form';

/** A part of a document, as parsed JSON. The hub checks it. */
export type Json = Record<string, unknown>;

interface Member {
  label: string;
  type?: 'number' | 'integer' | 'date' | 'yesOrNo' | 'technologies';
  options?: Options;
  hint?: string;
  wide?: boolean;
}

/** By their keys in the document. */
export type Members = Record<string, Member>;

const YES_OR_NO: Options = { '': 'Either', true: 'Yes', false: 'No' };

export const partOf = (json: Json | undefined, key: string): Json | undefined => json?.[key] as Json | undefined;
export const listOf = (json: Json | undefined, key: string): Json[] => (json?.[key] as Json[] | undefined) ?? [];

function Technologies({ name, label, initial }: { name: string; label: string; initial: unknown }): VNode {
  return (
    <div class="field wide" role="group" aria-label={label}>
      <small aria-hidden="true">{label}</small>
      <div class="row">
        {TECHNOLOGIES.map((each) => (
          <Check key={each} name={name} value={each} initial={Array.isArray(initial) && initial.includes(each)}>
            {TECHNOLOGY_NAMES[each]}
          </Check>
        ))}
      </div>
    </div>
  );
}

export function MemberFields({ path, members, of }: { path: string; members: Members; of?: Json }): VNode {
  return (
    <>
      {Object.entries(members).map(([key, { type, ...member }]) => {
        const name = `${path}.${key}`;
        const initial = of?.[key];
        if (type === 'technologies')
          return <Technologies key={key} name={name} label={member.label} initial={initial} />;
        const kind = type === 'yesOrNo' ? { options: YES_OR_NO } : { type };
        return <Field key={key} name={name} initial={String(initial ?? '')} {...member} {...kind} />;
      })}
    </>
  );
}

function readMember(values: Values, name: string, { type }: Member): unknown {
  if (type === 'technologies') return values.list(name).length > 0 ? values.list(name) : undefined;
  if (type === 'number' || type === 'integer') return values.optionalNumber(name);
  const text = values.optionalText(name);
  return type === 'yesOrNo' && text ? text === 'true' : text;
}

/** What is left empty is left out, so that the hub says which of those are required. */
export function readMembers(values: Values, path: string, members: Members): Json {
  const entries = Object.entries(members).map(([key, member]) => [key, readMember(values, `${path}.${key}`, member)]);
  return Object.fromEntries(entries.filter(([, value]) => value !== undefined));
}

export function readList(values: Values, path: string, members: Members): Json[] {
  return values.rows(path).map((item) => readMembers(values, item, members));
}
