import { Column, Entity, PrimaryColumn } from 'typeorm';
import type { Country } from '../engine/types';

export const ROLES = ['ADMINISTRATION', 'HOLDER', 'ANALYST'] as const;
export type Role = (typeof ROLES)[number];

export const SCOPES = ['READ', 'WRITE', 'KEYS', 'PEOPLE'] as const;
export type Scope = (typeof SCOPES)[number];

@Entity('api_key')
export class ApiKey {
  @PrimaryColumn('text') id!: string;
  /** SHA-256 of the secret. The secret is 256 random bits, so a slow hash would add nothing. */
  @Column('text') digest!: string;
  /** The secret's last characters, to tell keys apart. */
  @Column('text') hint!: string;
  @Column('text') role!: Role;
  /** The administration that manages the key. Null for an analyst's key made on the command line. */
  @Column('text', { nullable: true }) country!: Country | null;
  @Column('text', { nullable: true }) holderId!: string | null;
  @Column('text', { nullable: true }) label!: string | null;
  @Column('text') createdAt!: string;
  /** When it stopped working. For a key that has expired it equals `expiresAt`. */
  @Column('text', { nullable: true }) revokedAt!: string | null;
  /** Null for a key that has the usual rights of its role. */
  @Column('simple-json', { nullable: true }) scopes!: Scope[] | null;
  @Column('text', { nullable: true }) expiresAt!: string | null;
  @Column('text', { nullable: true }) lastUsedAt!: string | null;
  /** When its party was told that it will expire. */
  @Column('text', { nullable: true }) warnedAt!: string | null;
  /** The id of the key or person that made it. */
  @Column('text', { nullable: true }) createdBy!: string | null;
}
