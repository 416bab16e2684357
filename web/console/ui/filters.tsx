import type { VNode } from 'preact';
import { useId } from 'preact/hooks';
import { words } from '../format';
import { setParams, useParam } from '../router';
import { useSession } from '../session';
import type { Options } from './fields';

/** Filters live in the address, so that a view can be bookmarked and passed on. */
export function Filter({ param, label, options }: { param: string; label: string; options?: Options }): VNode {
  const id = useId();
  const value = useParam(param) ?? Object.keys(options ?? {})[0] ?? '';
  const onInput = ({ currentTarget }: Event): void => setParams({ [param]: (currentTarget as HTMLInputElement).value });
  return (
    <div class="field">
      <label for={id}>{label}</label>
      {options ? (
        <select id={id} value={value} onInput={onInput}>
          {Object.entries(options).map(([each, text]) => (
            <option value={each}>{text}</option>
          ))}
        </select>
      ) : (
        <input id={id} type="search" value={value} onInput={onInput} />
      )}
    </div>
  );
}

export function StateFilter({ states }: { states: readonly string[] }): VNode {
  return (
    <Filter
      param="state"
      label="State"
      options={{ '': 'All', ...Object.fromEntries(states.map((state) => [state, words(state)])) }}
    />
  );
}

const isDay = (text: string): boolean =>
  /^[12]\d{3}-\d\d-\d\d$/.test(text) && new Date(text).toJSON()?.startsWith(text) === true;

export function useDay(param = 'on', otherwise?: string): string {
  const { viewer } = useSession();
  const given = useParam(param);
  return given && isDay(given) ? given : (otherwise ?? viewer.today);
}

export function DayFilter({
  param = 'on',
  label = 'Date',
  otherwise,
}: {
  param?: string;
  label?: string;
  otherwise?: string;
}): VNode {
  const id = useId();
  const value = useDay(param, otherwise);
  // Set from outside only while nobody types in it: a half-typed year is no date yet.
  const show = (input: HTMLInputElement | null): void => {
    if (input && input !== document.activeElement) input.value = value;
  };
  return (
    <div class="field">
      <label for={id}>{label}</label>
      <input
        id={id}
        type="date"
        ref={show}
        onInput={({ currentTarget }) => isDay(currentTarget.value) && setParams({ [param]: currentTarget.value })}
        onBlur={({ currentTarget }) => (currentTarget.value = value)}
      />
    </div>
  );
}
