import type { IntervalFragment } from '../../generated/operations';

export function intervalName({ from, to }: IntervalFragment): string {
  const name = from === null ? `under ${to}` : to === null ? `${from} or more` : `${from} to ${to}`;
  return name.replaceAll('-', '−');
}
