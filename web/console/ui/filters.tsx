import type { VNode } from 'preact';
import { useId } from 'preact/hooks';
import type { FrequencyRangeInput } from '../../generated/operations';
import { useBands, type Band } from '../facts';
import { words } from '../format';
import { setParams, useParam } from '../router';
import { useSession } from '../session';
import type { Options } from './fields';

interface FilterProps {
  param: string;
  label: string;
  /** As pairs where the values are numbers, which an object would put first. */
  options?: Options | (readonly [value: string, text: string])[];
  otherwise?: string;
}

/** Filters live in the address, so that a view can be bookmarked and passed on. */
export function Filter({ param, label, options, otherwise }: FilterProps): VNode {
  const id = useId();
  const choices = options && (Array.isArray(options) ? options : Object.entries(options));
  const value = useParam(param) ?? otherwise ?? choices?.[0]?.[0] ?? '';
  const onInput = ({ currentTarget }: Event): void => setParams({ [param]: (currentTarget as HTMLInputElement).value });
  return (
    <div class="field">
      <label for={id}>{label}</label>
      {choices ? (
        <select id={id} value={value} onInput={onInput}>
          {choices.map(([each, text]) => (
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

/** The band that the address names. */
export function useBand(): Band | undefined {
  const name = useParam('band');
  return useBands().find((band) => band.name === name);
}

export const rangeOf = (band?: Band): FrequencyRangeInput | undefined =>
  band && { lowMHz: band.lowMHz, highMHz: band.highMHz };

export const bandName = ({ name }: Pick<Band, 'name'>): string => name.replace(/^\d+/, '$& MHz');

/** Offers the bands that are in use. With `otherwise`, one of them is always chosen. */
export function BandFilter({ otherwise }: { otherwise?: Band }): VNode {
  const chosen = useBand() ?? otherwise;
  const bands = useBands().filter((band) => band.inUse || band === chosen);
  return (
    <Filter
      param="band"
      label="Band"
      otherwise={otherwise?.name}
      options={[
        ...(otherwise ? [] : [['', 'All'] as const]),
        ...bands.map((band) => [band.name, bandName(band)] as const),
      ]}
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
