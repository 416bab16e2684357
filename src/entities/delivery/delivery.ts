import { Column, Entity, PrimaryColumn } from 'typeorm';
import type { Country } from '../../engine/types';
import type { Party } from '../event';

export type DeliveryState = 'PENDING' | 'DELIVERED' | 'FAILED' | 'NOT_SENT';

/** One event on its way to one receiver: a channel, or else an administration's official address. */
@Entity('delivery')
export class Delivery {
  /** Also the webhook-id and the Message-ID. */
  @PrimaryColumn('text') id!: string;
  /** Who may see it: the channel's owner, or the letter's sender. */
  @Column('text') party!: Party;
  @Column('text', { nullable: true }) channelId!: string | null;
  @Column('text', { nullable: true }) letterTo!: Country | null;
  /** Whichever of those two is set. A receiver gets one message at a time. */
  @Column('text') receiver!: string;
  @Column('integer') eventSeq!: number;
  /** The event's. */
  @Column('text') subjectId!: string;
  /** Where it was last sent, or will be. */
  @Column('text', { nullable: true }) target!: string | null;
  @Column('text') state!: DeliveryState;
  /** Since it was queued, or last sent again. */
  @Column('integer') attempts!: number;
  /** How many of those the receiver put off with Retry-After. */
  @Column('integer') deferrals!: number;
  @Column('text', { nullable: true }) lastAttemptAt!: string | null;
  @Column('text', { nullable: true }) nextAttemptAt!: string | null;
  /** Until then one replica is sending it. If that replica dies, another takes over afterwards. */
  @Column('text', { nullable: true }) leasedUntil!: string | null;
  @Column('text', { nullable: true }) failure!: string | null;
}

/** How far the log has been read for official letters. One row. */
@Entity('letter_cursor')
export class LetterCursor {
  @PrimaryColumn('integer') id!: number;
  @Column('integer') readSeq!: number;
}
