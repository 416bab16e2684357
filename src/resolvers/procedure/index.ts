import { AgreementRevision } from '../../entities/procedure/agreement-revision';
import { Arrangement } from '../../entities/procedure/arrangement';
import { CoordinationCase } from '../../entities/procedure/coordination-case';
import { ArrangementType } from '../../schema/procedure/arrangements';
import { CoordinationCaseType } from '../../schema/procedure/cases';
import { AgreementRevisionType } from '../../schema/procedure/revisions';
import { ArrangementEventType, CaseEventType, RevisionEventType } from '../../schema/procedure/steps';
import { findArrangement } from '../../services/procedure/arrangements/find';
import { findCase } from '../../services/procedure/cases/find';
import { findRevision } from '../../services/procedure/revisions/find';
import type { Area } from '../area';
import { holderResolver } from '../held';
import { ArrangementResolver } from './arrangements';
import { CaseStepResolver } from './case-steps';
import { CaseResolver } from './cases';
import { CaseCoverageResolver, CellCopyResolver } from './copies';
import { RevisionResolver } from './revisions';
import { StepActorResolver, stepResolvers } from './steps';

export const PROCEDURE: Area = {
  resolvers: [
    CaseResolver,
    CaseStepResolver,
    ArrangementResolver,
    RevisionResolver,
    CellCopyResolver,
    CaseCoverageResolver,
    StepActorResolver,
    holderResolver(CoordinationCaseType, 'Whose cells it is about.'),
    ...stepResolvers(CaseEventType, {
      type: CoordinationCaseType,
      entity: CoordinationCase,
      field: 'coordinationCase',
    }),
    ...stepResolvers(ArrangementEventType, { type: ArrangementType, entity: Arrangement, field: 'arrangement' }),
    ...stepResolvers(RevisionEventType, { type: AgreementRevisionType, entity: AgreementRevision, field: 'revision' }),
  ],
  finders: { CoordinationCase: findCase, Arrangement: findArrangement, AgreementRevision: findRevision },
};
