import { Column, Entity, PrimaryColumn } from 'typeorm';
import type { Country } from '../engine/types';
import { ACCESS_EVENT_KINDS } from './access/event-kinds';
import { COMPLAINT_EVENT_KINDS } from './complaints/event-kinds';
import { PROCEDURE_EVENT_KINDS } from './procedure/event-kinds';

/** Every kind of event, with the GraphQL type that carries it. */
export const EVENT_KINDS = {
  CHANGE_PLANNED: { type: 'ChangeEvent', description: 'A change was announced, or has come to affect the recipient.' },
  NOTICE_WINDOW_OPENED: {
    type: 'ChangeEvent',
    description: 'A change that was announced earlier is now three months away.',
  },
  CHANGE_AMENDED: { type: 'ChangeEvent', description: 'A planned change was altered.' },
  CHANGE_WITHDRAWN: { type: 'ChangeEvent', description: 'A planned change was called off.' },
  CHANGE_TOOK_EFFECT: { type: 'ChangeEvent', description: "A planned change's day has come." },
  USE_DECLARED: {
    type: 'UseEvent',
    description: 'A use was declared without a notice, or goes on under a renewed block.',
  },
  USE_ENDED: { type: 'UseEvent', description: 'A use was given an end without a notice, or lost its block.' },
  USE_UNDECLARED: {
    type: 'UndeclaredUseEvent',
    description: 'A holder has cells on a carrier that it has not declared, so its neighbours are judged without it.',
  },
  VERDICTS_CHANGED: {
    type: 'VerdictEvent',
    description: "The status of some of a holder's cells for today has changed.",
  },
  VERDICTS_WILL_CHANGE: {
    type: 'VerdictEvent',
    description:
      "Some of a holder's cells will need coordination on a later day. It lists all that are due on that day.",
  },
  ...PROCEDURE_EVENT_KINDS,
  ...COMPLAINT_EVENT_KINDS,
  ...ACCESS_EVENT_KINDS,
} as const;
export type EventKind = keyof typeof EVENT_KINDS;

/** Who an event is for: a holder's id, or `administrationParty(country)`. All of a party's keys read the same events. */
export type Party = string;

export function administrationParty(country: Country): Party {
  return `administration_${country}`;
}

@Entity('event')
export class StoredEvent<Data extends object = object> {
  /** Follows the order of commits, with no gaps. */
  @PrimaryColumn('integer') seq!: number;
  @Column('text') id!: string;
  @Column('text') kind!: EventKind;
  @Column('text') occurredAt!: string;
  /** The notice, use, case or other record that it is about. */
  @Column('text') subjectId!: string;
  /** One sentence for people, true as of the event and fit for every recipient. */
  @Column('text') summary!: string;
  /** Facts as they stood, so that a replay gives the same answer. */
  @Column('simple-json') data!: Data;
}

@Entity('event_recipient')
export class EventRecipient {
  @PrimaryColumn('text') party!: Party;
  @PrimaryColumn('integer') seq!: number;
}
