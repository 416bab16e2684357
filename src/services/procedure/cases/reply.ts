import { dayFaults, type Day } from '../../../engine/days';
import { fault, rangeFaults, refuseAny, under, type Fault } from '../../../engine/faults';
import { neighbourOf } from '../../../engine/types';
import { textFaults } from '../../../engine/validate';
import type { CaseAnswer, CaseCondition, CoordinationCase } from '../../../entities/procedure/coordination-case';
import type { Context } from '../../context';
import { MAX_COPIED_CELLS } from '../copies';
import { administrationName, reasonFaults } from '../steps';
import { actOnCase, type CaseScene } from './act';
import { advanceCase } from './advance';
import { settleCoversAfterReply } from './covers';
import { STATE_AFTER } from './find';
import { checkRecordedDay } from './record';

export const MAX_CONDITIONS = MAX_COPIED_CELLS;

export interface ReplyInput {
  caseId: string;
  answer: CaseAnswer;
  comment?: string | null;
  conditions?: readonly Partial<CaseCondition>[] | null;
}

const VERBS: Record<CaseAnswer, string> = {
  AGREE: 'agreed to',
  AGREE_WITH_CONDITIONS: 'agreed with conditions to',
  REFUSE: 'refused',
};

function conditionFaults({ cellNumber, maxErpDbw, validTo }: CaseCondition, cellCount: number, on: Day): Fault[] {
  return [
    ...(maxErpDbw === null && validTo === null ? [fault([], 'Must give maxErpDbw, validTo or both.')] : []),
    ...rangeFaults('cellNumber', cellNumber, { min: 1, max: cellCount, whole: true }),
    ...rangeFaults('maxErpDbw', maxErpDbw, { min: -30, max: 60, unit: 'dBW' }),
    ...dayFaults('validTo', validTo),
    ...(validTo !== null && validTo < on ? [fault('validTo', `Must not be before the reply, on ${on}.`)] : []),
  ];
}

function answerFaults({ answer, comment }: ReplyInput, conditionCount: number): Fault[] {
  const faults = answer === 'REFUSE' ? reasonFaults('comment', comment) : textFaults('comment', comment, 'note');
  if (answer !== 'AGREE_WITH_CONDITIONS' && conditionCount > 0)
    faults.push(fault('conditions', 'Only AGREE_WITH_CONDITIONS takes conditions.'));
  if (answer === 'AGREE_WITH_CONDITIONS' && conditionCount === 0 && !comment?.trim())
    faults.push(fault('conditions', 'Must hold a condition, unless the comment states one in words.'));
  if (conditionCount > MAX_CONDITIONS)
    faults.push(fault('conditions', `Must hold at most ${MAX_CONDITIONS} conditions, not ${conditionCount}.`));
  return faults;
}

async function storeReply(
  { tx, found, actor }: CaseScene,
  input: ReplyInput,
  repliedOn: Day,
  summary: string,
): Promise<CoordinationCase> {
  const { answer, comment = null } = input;
  const conditions = (input.conditions ?? []).map(({ cellNumber = null, maxErpDbw = null, validTo = null }) => ({
    cellNumber,
    maxErpDbw,
    validTo,
  }));
  refuseAny(answerFaults(input, conditions.length));
  refuseAny(
    conditions.flatMap((each, at) => under(['conditions', at], conditionFaults(each, found.cellCount, repliedOn))),
  );
  const changes = {
    repliedOn,
    answer,
    replyComment: comment,
    conditions,
    replyIsSecondHand: actor.country === found.country,
  };
  const step = { kind: `CASE_${STATE_AFTER[answer]}`, summary, actor, on: repliedOn, comment } as const;
  return settleCoversAfterReply(tx, await advanceCase(tx, found, changes, step));
}

export function replyToCase(context: Context, input: ReplyInput): Promise<CoordinationCase> {
  return actOnCase(context, 'REPLY', input.caseId, (scene) =>
    storeReply(scene, input, scene.tx.today, `${scene.actor.name} ${VERBS[input.answer]} ${scene.what}.`),
  );
}

/** The one step that can change a past verdict: a reply that came in time overrides the silence that was presumed. */
export function recordReply(context: Context, input: ReplyInput & { repliedOn: Day }): Promise<CoordinationCase> {
  const { caseId, answer, repliedOn } = input;
  return actOnCase(context, 'RECORD_REPLY', caseId, (scene) => {
    const { found, actor, what } = scene;
    checkRecordedDay(scene, 'repliedOn', repliedOn);
    const neighbour = neighbourOf(found.country);
    const who = actor.country === neighbour ? 'it' : administrationName(neighbour);
    const earlier =
      found.answer === null
        ? found.silenceAnnounced && 'the silence that was presumed'
        : 'the reply that was recorded before';
    const overrides = earlier ? `, which overrides ${earlier}` : '';
    const summary = `${actor.name} recorded that ${who} ${VERBS[answer]} ${what} on ${repliedOn}${overrides}.`;
    return storeReply(scene, input, repliedOn, summary);
  });
}
