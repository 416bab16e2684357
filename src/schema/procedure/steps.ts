import { CountryEnum } from '../common';
import { NonNull, Output } from '../decorators';
import { EventType } from '../events';

export const COMMENT = 'Goes into the timeline, for all who are told of this step.';
export const REASON = `Why. ${COMMENT}`;

@Output('StepActor', 'Who took a step: a licence holder or an administration.')
export class StepActorType {
  @NonNull(() => String, 'Its name at the time.') name!: string;
  @NonNull(() => CountryEnum, 'Its country.') country!: string;
}

@Output('CaseEvent', 'A step in a coordination case.', EventType)
export class CaseEventType {}

@Output('ArrangementEvent', 'A step in an operator arrangement.', EventType)
export class ArrangementEventType {}

@Output('RevisionEvent', 'A step in a revision or cancellation of the agreement.', EventType)
export class RevisionEventType {}
