import { Column, Entity, PrimaryColumn } from 'typeorm';
import type { Country } from '../../engine/types';
import type { Scope } from '../api-key';

/** The hub's registration at one party's OpenID Connect provider. */
@Entity('identity_provider')
export class IdentityProvider {
  @PrimaryColumn('text') id!: string;
  /** The last part of its redirect address. */
  @Column('text') name!: string;
  @Column('text') country!: Country;
  /** Null where the party is the country's administration. */
  @Column('text', { nullable: true }) holderId!: string | null;
  /** Never changes, since people's subjects mean nothing at another issuer. */
  @Column('text') issuer!: string;
  @Column('text') clientId!: string;
  @Column('text', { nullable: true }) clientSecret!: string | null;
  /** What an access token must be addressed to. Without it, the hub takes none from this provider. */
  @Column('text', { nullable: true }) audience!: string | null;
  @Column('integer') sessionHours!: number;
  @Column('text') createdAt!: string;
  @Column('text', { nullable: true }) removedAt!: string | null;
}

/** Someone who has been admitted to one party, which is always that of their provider. */
@Entity('person')
export class Person {
  @PrimaryColumn('text') id!: string;
  @Column('text') country!: Country;
  @Column('text', { nullable: true }) holderId!: string | null;
  @Column('text') providerId!: string;
  /** The claim `sub` in the provider's tokens. */
  @Column('text') subject!: string;
  @Column('text') name!: string;
  @Column('simple-json') scopes!: Scope[];
  @Column('text') createdAt!: string;
  @Column('text', { nullable: true }) expiresAt!: string | null;
  @Column('text', { nullable: true }) lastUsedAt!: string | null;
  /** For an admission that has expired it equals `expiresAt`. */
  @Column('text', { nullable: true }) removedAt!: string | null;
}

/** A person's session in the console. Signing out deletes it. */
@Entity('sign_in')
export class SignIn {
  /** SHA-256 of its secret. */
  @PrimaryColumn('text') digest!: string;
  @Column('text') personId!: string;
  @Column('text') expiresAt!: string;
}
