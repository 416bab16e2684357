import { AgreementRevision } from './agreement-revision';
import { Arrangement } from './arrangement';
import { CellCopy } from './cell-copy';
import { CoordinationCase } from './coordination-case';

export const PROCEDURE_ENTITIES: (new () => object)[] = [CoordinationCase, Arrangement, CellCopy, AgreementRevision];
