import { AuditEntry } from './audit-entry';
import { IdentityProvider, Person, SignIn } from './people';

export const ACCESS_ENTITIES = [IdentityProvider, Person, SignIn, AuditEntry];
