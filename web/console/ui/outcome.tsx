import type { VNode } from 'preact';
import type { ImpactsFragment, CellNameFragment, OutcomeFragment, VerdictStatus } from '../../generated/operations';
import { carrier, margin } from '../format';
import type { List } from '../load';
import { href } from '../router';
import { Table } from './table';

export interface Judged {
  status: VerdictStatus;
  provisional: boolean;
}

/** How a verdict looks everywhere. Shape and words tell them apart as well as colour does. */
export interface Look extends Judged {
  name: string;
  label: string;
  colour: string;
  /** An SVG path in a box of 12 by 12. It is drawn hollow when provisional. */
  shape: string;
}

const CIRCLE = 'M1.8 6a4.2 4.2 0 1 0 8.4 0a4.2 4.2 0 1 0-8.4 0';
const DIAMOND = 'M6 .5 11.5 6 6 11.5.5 6Z';

/** Worst first. */
export const LOOKS: Look[] = [
  {
    name: 'required',
    status: 'COORDINATION_REQUIRED',
    provisional: false,
    label: 'Coordination required',
    colour: '#c2362b',
    shape: 'M6 .6 11.6 11H.4Z',
  },
  {
    name: 'outside',
    status: 'OUTSIDE_AGREEMENT',
    provisional: false,
    label: 'Outside the agreement',
    colour: '#6b7580',
    shape: 'M2 2h8v8H2Z',
  },
  {
    name: 'provisionally-coordinated',
    status: 'COORDINATED',
    provisional: true,
    label: 'Provisionally coordinated',
    colour: '#2563a8',
    shape: DIAMOND,
  },
  {
    name: 'coordinated',
    status: 'COORDINATED',
    provisional: false,
    label: 'Coordinated',
    colour: '#2563a8',
    shape: DIAMOND,
  },
  {
    name: 'provisional',
    status: 'NO_COORDINATION_NEEDED',
    provisional: true,
    label: 'Provisional pass',
    colour: '#b07400',
    shape: CIRCLE,
  },
  {
    name: 'pass',
    status: 'NO_COORDINATION_NEEDED',
    provisional: false,
    label: 'No coordination needed',
    colour: '#1f7d55',
    shape: CIRCLE,
  },
];

/** What a later hub may add is never shown as a pass. */
export function lookOf({ status, provisional }: Judged): Look {
  return LOOKS.find((look) => look.status === status && look.provisional === provisional) ?? LOOKS[0];
}

export function worstFirst(a: OutcomeFragment, b: OutcomeFragment): number {
  return LOOKS.indexOf(lookOf(a)) - LOOKS.indexOf(lookOf(b)) || (a.marginDb ?? 0) - (b.marginDb ?? 0);
}

export function Mark({ look }: { look: Look }): VNode {
  return (
    <svg class="mark" viewBox="0 0 12 12" aria-hidden="true">
      <path
        d={look.shape}
        fill={look.provisional ? '#fff' : look.colour}
        stroke={look.colour}
        stroke-width={look.provisional ? 2 : 0}
      />
    </svg>
  );
}

export function Outcome({ of }: { of: Judged }): VNode {
  const look = lookOf(of);
  return (
    <span class="outcome">
      <Mark look={look} />
      {look.label}
    </span>
  );
}

export function OutcomeAndMargin({ of }: { of: OutcomeFragment }): VNode {
  return (
    <>
      <Outcome of={of} />
      {of.marginDb !== null && <small>Margin {margin(of.marginDb)}</small>}
    </>
  );
}

export function CellLink({ cell, on }: { cell: CellNameFragment; on?: string }): VNode {
  return (
    <>
      <a href={href(`stations/${cell.station.id}`, { cell: cell.name, on })}>
        {cell.station.name} · {cell.name}
      </a>
      <small>{carrier(cell)}</small>
    </>
  );
}

/** Cells that flip. `on` is the day of the later verdict. */
export function ImpactTable({
  impacts,
  on,
  empty,
}: {
  impacts: List<ImpactsFragment['nodes'][number]>;
  on?: string;
  empty: string;
}): VNode {
  return (
    <Table
      rows={impacts}
      empty={empty}
      columns={[
        ['Cell', ({ cell }) => <CellLink cell={cell} on={on} />],
        ['Before', ({ before }) => <OutcomeAndMargin of={before} />],
        ['After', ({ after }) => <OutcomeAndMargin of={after} />],
      ]}
    />
  );
}
