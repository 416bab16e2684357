import { Column, Entity, PrimaryColumn } from 'typeorm';
import type { Party } from './event';

@Entity('idempotency')
export class Idempotency {
  @PrimaryColumn('text') party!: Party;
  @PrimaryColumn('text') idempotencyKey!: string;
  /** Of the action and its input. */
  @Column('text') digest!: string;
  @Column('text') resultId!: string;
}
