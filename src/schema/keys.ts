import { ID } from 'type-graphql';
import type { Role, Scope } from '../entities/api-key';
import { connectionOf, CountryEnum, NodeType, payloadOf } from './common';
import { enumOf, Input, NonNull, Nullable, Output } from './decorators';
import { EventType } from './events';
import { LicenceHolderType } from './licences';
import { DateTime, LocalDate } from './scalars';

export const RoleEnum = enumOf<Role>('Role', 'Whom a key stands for.', {
  ADMINISTRATION: "A country's administration. It manages that country's holders, and sees their stations.",
  HOLDER: 'One licence holder.',
  ANALYST: 'Sees public records and totals, and never a single station.',
});

export const KeyScopeEnum = enumOf<Scope>('KeyScope', 'What a key or a person may do for their party.', {
  READ: 'Queries, subscriptions and downloads.',
  WRITE: 'Imports, and every mutation but those for keys and people.',
  KEYS: 'Makes and revokes keys, never wider or longer-lived than the caller.',
  PEOPLE: 'Admits, changes and removes people, never wider or longer-lived than the caller.',
});

@Output('Viewer', 'Who the key or the person stands for.')
export class ViewerType {
  @NonNull(() => RoleEnum, 'The role.') role!: Role;
  @Nullable(() => CountryEnum, 'The country. Null for an analyst.') country!: string | null;
  @Nullable(() => LicenceHolderType, "The holder, for a holder's key.") holder!: object | null;
  @NonNull(() => LocalDate, "The hub's date.") today!: string;
  @NonNull(() => [KeyScopeEnum], 'What the caller may do.') scopes!: readonly Scope[];
  @Nullable(() => ApiKeyType, "The caller's key. Null for a person.") apiKey!: object | null;
}

@Output('ApiKey', 'An API key, without its secret. Its holder and the administration that manages it see it.', NodeType)
export class ApiKeyType {
  @NonNull(() => RoleEnum, 'Whom it stands for.') role!: Role;
  @Nullable(() => String, 'What it is for.') label!: string | null;
  @NonNull(() => String, "The secret's last four characters.") hint!: string;
  @NonNull(() => DateTime, 'When it was made.') createdAt!: string;
  @Nullable(() => DateTime, 'When it stops working by itself. Null for never.') expiresAt!: string | null;
  @Nullable(() => DateTime, 'When it stopped working. For a key that has expired it equals `expiresAt`.') revokedAt!:
    string | null;
}
export const ApiKeyConnection = connectionOf('ApiKey', () => ApiKeyType);

@Input('CreateApiKeyInput', 'A key for the calling administration, one of its holders, or an analyst.')
export class CreateApiKeyInput {
  @NonNull(() => RoleEnum, 'Whom it stands for.') role!: Role;
  @Nullable(() => ID, "The holder, for a holder's key.") holderId?: string | null;
  @Nullable(() => String, 'What it is for.') label?: string | null;
  @Nullable(
    () => [KeyScopeEnum],
    "What it may do. By default an administration's key has all scopes, and a holder's has READ and WRITE and can also revoke keys. It never gets one that the caller lacks.",
  )
  scopes?: Scope[] | null;
  @Nullable(() => DateTime, "When it stops working. By default when the caller's own access ends, which may be never.")
  expiresAt?: Date | null;
}
export const CreateApiKeyPayload = payloadOf('createApiKey', {
  apiKey: [() => ApiKeyType, 'The new key.'],
  secret: [() => String, 'What to send as `Authorization: Bearer`. It is shown only here.'],
});

@Input('RevokeApiKeyInput', 'A key to revoke.')
export class RevokeApiKeyInput {
  @NonNull(() => ID, 'The key.') keyId!: string;
  @Nullable(() => Boolean, 'Also revokes the keys that it made, and those that they made.') withKeysItMade?:
    boolean | null;
}
export const RevokeApiKeyPayload = payloadOf('revokeApiKey', {
  apiKey: [() => ApiKeyType, 'The revoked key.'],
  alsoRevoked: [() => [ApiKeyType], 'The keys that went with it.'],
});

@Output('KeyEvent', 'Something about a key that its party must see to.', EventType)
export class KeyEventType {}
