import { ArgsType, ID } from 'type-graphql';
import type { AuditKind } from '../../entities/access/audit-entry';
import type { Role } from '../../entities/api-key';
import { connectionOf, NodeType, PageArgsType } from '../common';
import { enumOf, NonNull, Nullable, Output } from '../decorators';
import { RoleEnum } from '../keys';
import { DateTime } from '../scalars';

export const AuditKindEnum = enumOf<AuditKind>('AuditKind', 'What an audit entry tells of.', {
  WRITE: 'Something was stored, changed or deleted.',
  EXPORT: 'A file was handed out.',
  SIGN_IN: 'A person signed in to the console, or out of it.',
  REFUSAL: 'An attempt was refused, and changed nothing.',
});

@Output('AuditEntry', 'Who did what, and when. It never changes.', NodeType)
export class AuditEntryType {
  @NonNull(() => DateTime, 'When it happened.') at!: string;
  @NonNull(() => AuditKindEnum, 'What kind of thing happened.') kind!: AuditKind;
  @NonNull(() => String, 'The name of the mutation or the command, or the method and path of the route.')
  action!: string;
  @Nullable(() => ID, 'The key or the person that acted. Null for the command line.') actorId!: string | null;
  @Nullable(() => RoleEnum, 'Whom the actor stood for. Null for the command line, and for someone who is not admitted.')
  actorRole!: Role | null;
  @Nullable(() => ID, 'The record that it was about, which may since have been deleted.') subjectId!: string | null;
  @Nullable(() => String, "That record's name or reference at the time.") subjectName!: string | null;
  @Nullable(() => String, 'More for people to read, such as the reason for a refusal.') detail!: string | null;
}
export const AuditEntryConnection = connectionOf('AuditEntry', () => AuditEntryType);

@ArgsType()
export class AuditLogArgs extends PageArgsType {
  @Nullable(() => ID, 'Only those about this record.') subjectId?: string | null;
  @Nullable(() => ID, 'Only those of this key or person.') actorId?: string | null;
  @Nullable(() => ID, 'Only those made by this holder or on its behalf.') holderId?: string | null;
  @Nullable(() => AuditKindEnum, 'Only those of this kind.') kind?: AuditKind | null;
  @Nullable(() => DateTime, 'Only those from this instant on.') since?: Date | null;
  @Nullable(() => DateTime, 'Only those before this instant.') until?: Date | null;
}
