import { AgreementRevision } from './agreement-revision';
import { Arrangement } from './arrangement';

export const PROCEDURE_ENTITIES: (new () => object)[] = [Arrangement, AgreementRevision];
