import { ID } from 'type-graphql';
import type { Role } from '../entities/api-key';
import { connectionOf, CountryEnum, NodeType, payloadOf } from './common';
import { enumOf, Input, NonNull, Nullable, Output } from './decorators';
import { LicenceHolderType } from './licences';
import { DateTime, LocalDate } from './scalars';

export const RoleEnum = enumOf<Role>('Role', 'Whom a key stands for.', {
  ADMINISTRATION: "A country's administration. It manages that country's holders, and sees their stations.",
  HOLDER: 'One licence holder.',
  ANALYST: 'Sees public records and totals, and never a single station.',
});

@Output('Viewer', 'Who the key stands for.')
export class ViewerType {
  @NonNull(() => RoleEnum, 'The role.') role!: Role;
  @Nullable(() => CountryEnum, 'The country. Null for an analyst.') country!: string | null;
  @Nullable(() => LicenceHolderType, "The holder, for a holder's key.") holder!: object | null;
  @NonNull(() => LocalDate, "The hub's date.") today!: string;
}

@Output('ApiKey', 'An API key, without its secret. Its holder and the administration that manages it see it.', NodeType)
export class ApiKeyType {
  @NonNull(() => RoleEnum, 'Whom it stands for.') role!: Role;
  @Nullable(() => String, 'What it is for.') label!: string | null;
  @NonNull(() => String, "The secret's last four characters.") hint!: string;
  @NonNull(() => DateTime, 'When it was made.') createdAt!: string;
  @Nullable(() => DateTime, 'When it stopped working.') revokedAt!: string | null;
}
export const ApiKeyConnection = connectionOf('ApiKey', () => ApiKeyType);

@Input('CreateApiKeyInput', 'A key for the calling administration, one of its holders, or an analyst.')
export class CreateApiKeyInput {
  @NonNull(() => RoleEnum, 'Whom it stands for.') role!: Role;
  @Nullable(() => ID, "The holder, for a holder's key.") holderId?: string | null;
  @Nullable(() => String, 'What it is for.') label?: string | null;
}
export const CreateApiKeyPayload = payloadOf('createApiKey', {
  apiKey: [() => ApiKeyType, 'The new key.'],
  secret: [() => String, 'What to send as `Authorization: Bearer`. It is shown only here.'],
});

@Input('RevokeApiKeyInput', 'A key to revoke.')
export class RevokeApiKeyInput {
  @NonNull(() => ID, 'The key.') keyId!: string;
}
export const RevokeApiKeyPayload = payloadOf('revokeApiKey', { apiKey: [() => ApiKeyType, 'The revoked key.'] });
