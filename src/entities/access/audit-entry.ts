import { Column, Entity, PrimaryColumn } from 'typeorm';
import type { Country } from '../../engine/types';
import type { Role } from '../api-key';

export const AUDIT_KINDS = ['WRITE', 'EXPORT', 'SIGN_IN', 'REFUSAL'] as const;
export type AuditKind = (typeof AUDIT_KINDS)[number];

/** Only ever inserted. It has no foreign keys and holds names as they were, since it outlives what it tells of. */
@Entity('audit_entry')
export class AuditEntry {
  @PrimaryColumn('text') id!: string;
  @Column('text') at!: string;
  @Column('text') kind!: AuditKind;
  /** The name of a mutation, a route or a command. */
  @Column('text') action!: string;
  /** A key or a person, or the provider of someone who is not admitted. Null for the command line. */
  @Column('text', { nullable: true }) actorId!: string | null;
  @Column('text') actorName!: string;
  @Column('text', { nullable: true }) actorRole!: Role | null;
  /** The administration that sees it. Without one, only the hub's operator does. */
  @Column('text', { nullable: true }) country!: Country | null;
  /** The holder that sees it: the one that acted, or was acted for. */
  @Column('text', { nullable: true }) holderId!: string | null;
  @Column('text', { nullable: true }) subjectId!: string | null;
  @Column('text', { nullable: true }) subjectName!: string | null;
  @Column('text', { nullable: true }) detail!: string | null;
}
