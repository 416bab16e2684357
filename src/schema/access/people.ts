import { ID } from 'type-graphql';
import type { Scope } from '../../entities/api-key';
import { connectionOf, NodeType, payloadOf } from '../common';
import { Input, NonNull, Nullable, Output } from '../decorators';
import { ApiKeyType, KeyScopeEnum } from '../keys';
import { DateTime } from '../scalars';

@Output('IdentityProvider', "A party's OpenID Connect provider. The hub's operator sets it up.", NodeType)
export class IdentityProviderType {
  @NonNull(() => String, 'The short name that the operator gave it.') name!: string;
  @NonNull(() => String, 'The claim `iss` in its tokens.') issuer!: string;
  @Nullable(() => String, 'The claim `aud` that its access tokens must have. Null if the hub takes none.') audience!:
    string | null;
}

@Output('Person', 'Someone who has been admitted to a party. That party and its administration see them.', NodeType)
export class PersonType {
  @NonNull(() => String, 'The name that the audit trail and the history show.') name!: string;
  @NonNull(() => String, "The claim `sub` in their provider's tokens.") subject!: string;
  @NonNull(() => [KeyScopeEnum], 'What they may do.') scopes!: Scope[];
  @NonNull(() => DateTime, 'When they were admitted.') createdAt!: string;
  @Nullable(() => DateTime, 'When the admission ends by itself. Null for never.') expiresAt!: string | null;
  @Nullable(() => DateTime, 'When they were removed, or the admission ended.') removedAt!: string | null;
}
export const PersonConnection = connectionOf('Person', () => PersonType);

@Input('AdmitPersonInput', "A person, or a portal's service account, at the party's identity provider.")
export class AdmitPersonInput {
  @Nullable(() => ID, "The holder to admit them to. By default the caller's own party.") holderId?: string | null;
  @Nullable(() => ID, "One of that party's providers. It is needed only where there are several.") providerId?:
    string | null;
  @NonNull(() => String, 'Their `sub` at the provider. The sign-in page shows it to someone who is not admitted.')
  subject!: string;
  @NonNull(() => String, 'The name to show.') name!: string;
  @NonNull(() => [KeyScopeEnum], 'What they may do. It must include READ.') scopes!: Scope[];
  @Nullable(
    () => DateTime,
    "When the admission ends. By default when the caller's own access does, which may be never.",
  )
  expiresAt?: Date | null;
}
export const AdmitPersonPayload = payloadOf('admitPerson', { person: [() => PersonType, 'The admitted person.'] });

@Input('UpdatePersonInput', 'What to change. A field that is left out stays.')
export class UpdatePersonInput {
  @NonNull(() => ID, 'The person.') personId!: string;
  @Nullable(() => String, 'The name to show from now on.') name?: string | null;
  @Nullable(() => [KeyScopeEnum], 'What they may do from their next request. It must include READ.') scopes?:
    Scope[] | null;
  @Nullable(() => DateTime, "When the admission ends. Null for when the caller's own access does, which may be never.")
  expiresAt?: Date | null;
}
export const UpdatePersonPayload = payloadOf('updatePerson', {
  person: [() => PersonType, 'The person as they are now.'],
});

@Input('RemovePersonInput', 'A person to remove.')
export class RemovePersonInput {
  @NonNull(() => ID, 'The person.') personId!: string;
  @Nullable(() => Boolean, 'Also revokes the keys that they made, and those that these made. It needs the scope KEYS.')
  withKeysTheyMade?: boolean | null;
}
export const RemovePersonPayload = payloadOf('removePerson', {
  person: [() => PersonType, 'The removed person.'],
  alsoRevoked: [() => [ApiKeyType], 'The keys that went with them.'],
});
