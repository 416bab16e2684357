import { Column, Entity, PrimaryColumn } from 'typeorm';
import type { EventKind, Party } from '../event';

export type Medium = 'EMAIL' | 'WEBHOOK';
export type ChannelState = 'ACTIVE' | 'PAUSED' | 'KEY_REVOKED' | 'GONE';

/** A secret that has been replaced, and signs beside the new one until that moment. */
export interface RetiredSecret {
  secret: string;
  until: string;
}

@Entity('delivery_channel')
export class DeliveryChannel {
  @PrimaryColumn('text') id!: string;
  @Column('text') party!: Party;
  /** The key that made it, or last turned it on. It stops when that key is revoked. */
  @Column('text', { nullable: true }) keyId!: string | null;
  /** Or the person who did. It stops when they are removed. */
  @Column('text', { nullable: true }) personId!: string | null;
  @Column('text') medium!: Medium;
  /** An e-mail address or a URL. It never changes, so no key can divert another's channel. */
  @Column('text') target!: string;
  /** Signs a webhook's messages, so it cannot be stored as a digest. */
  @Column('text', { nullable: true }) secret!: string | null;
  @Column('simple-json', { nullable: true }) retiredSecrets!: RetiredSecret[] | null;
  /** Null is every kind, future ones too. */
  @Column('simple-json', { nullable: true }) eventKinds!: EventKind[] | null;
  @Column('text') state!: ChannelState;
  /** Its receiver has asked for a pause until then. */
  @Column('text', { nullable: true }) heldUntil!: string | null;
  /** The party's events up to this number have been queued or passed over. */
  @Column('integer') readSeq!: number;
  @Column('text') createdAt!: string;
}
