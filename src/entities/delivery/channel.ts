import { Column, Entity, PrimaryColumn } from 'typeorm';
import type { EventKind, Party } from '../event';

export type Medium = 'EMAIL' | 'WEBHOOK';
export type ChannelState = 'ACTIVE' | 'PAUSED' | 'KEY_REVOKED' | 'GONE';

@Entity('delivery_channel')
export class DeliveryChannel {
  @PrimaryColumn('text') id!: string;
  @Column('text') party!: Party;
  /** The key that made it, or last turned it on. It stops when that key is revoked. */
  @Column('text', { nullable: true }) keyId!: string | null;
  @Column('text') medium!: Medium;
  /** An e-mail address or a URL. It never changes, so no key can divert another's channel. */
  @Column('text') target!: string;
  /** Signs a webhook's messages, so it cannot be stored as a digest. */
  @Column('text', { nullable: true }) secret!: string | null;
  /** Null is every kind, future ones too. */
  @Column('simple-json', { nullable: true }) eventKinds!: EventKind[] | null;
  @Column('text') state!: ChannelState;
  /** The party's events up to this number have been queued or passed over. */
  @Column('integer') readSeq!: number;
  @Column('text') createdAt!: string;
}
