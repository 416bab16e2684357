import { Ctx, Mutation, Resolver } from 'type-graphql';
import type { CoordinationCase } from '../../entities/procedure/coordination-case';
import { InputArg } from '../../schema/decorators';
import * as inputs from '../../schema/procedure/case-inputs';
import type { Context } from '../../services/context';
import { recordReceipt, recordReminder } from '../../services/procedure/cases/record';
import { recordReply, replyToCase } from '../../services/procedure/cases/reply';
import { sendCase } from '../../services/procedure/cases/send';
import { notesOn, resubmitCase, returnCase, submitCase, withdrawCase } from '../../services/procedure/cases/submit';
import { payload, type Payload } from '../payload';

async function withNotes({ reader, today }: Context, coordinationCase: CoordinationCase): Promise<object> {
  return { coordinationCase, notes: await notesOn(reader, coordinationCase, today) };
}

@Resolver()
export class CaseStepResolver {
  @Mutation(() => inputs.SubmitPayload, {
    description: 'For a holder: asks its own administration to coordinate cells (§5.1).',
  })
  submitCoordinationCase(
    @InputArg(() => inputs.SubmitInput) input: inputs.SubmitInput,
    @Ctx() context: Context,
  ): Payload {
    return payload(async () => withNotes(context, await submitCase(context, input)));
  }

  @Mutation(() => inputs.ReturnPayload, {
    description: "For the holder's administration: hands a case back without sending it.",
  })
  returnCoordinationCase(
    @InputArg(() => inputs.ReturnInput) input: inputs.ReturnInput,
    @Ctx() context: Context,
  ): Payload {
    return payload(async () => ({ coordinationCase: await returnCase(context, input) }));
  }

  @Mutation(() => inputs.ResubmitPayload, {
    description: 'For its holder or that administration: submits a returned case again, with a new copy of the cells.',
  })
  resubmitCoordinationCase(
    @InputArg(() => inputs.ResubmitInput) input: inputs.ResubmitInput,
    @Ctx() context: Context,
  ): Payload {
    return payload(async () => withNotes(context, await resubmitCase(context, input)));
  }

  @Mutation(() => inputs.SendPayload, {
    description: "For the holder's administration: sends the initial request. It is refused unless it can arrive.",
  })
  sendCoordinationCase(@InputArg(() => inputs.SendInput) input: inputs.SendInput, @Ctx() context: Context): Payload {
    return payload(async () => ({ coordinationCase: await sendCase(context, input) }));
  }

  @Mutation(() => inputs.ReplyPayload, {
    description: 'For the neighbouring administration: answers a request, up to its `lastDayToReplyOn`.',
  })
  replyToCoordinationCase(
    @InputArg(() => inputs.ReplyInput) input: inputs.ReplyInput,
    @Ctx() context: Context,
  ): Payload {
    return payload(async () => ({ coordinationCase: await replyToCase(context, input) }));
  }

  @Mutation(() => inputs.WithdrawPayload, {
    description: 'For its holder or that administration: calls off a case that has no outcome yet.',
  })
  withdrawCoordinationCase(
    @InputArg(() => inputs.WithdrawInput) input: inputs.WithdrawInput,
    @Ctx() context: Context,
  ): Payload {
    return payload(async () => ({ coordinationCase: await withdrawCase(context, input) }));
  }

  @Mutation(() => inputs.RecordReceiptPayload, {
    description: 'For either administration: records, or corrects, when a request by other means arrived.',
  })
  recordCaseReceipt(
    @InputArg(() => inputs.RecordReceiptInput) input: inputs.RecordReceiptInput,
    @Ctx() context: Context,
  ): Payload {
    return payload(async () => ({ coordinationCase: await recordReceipt(context, input) }));
  }

  @Mutation(() => inputs.RecordReminderPayload, {
    description: "For the holder's administration: records a reminder that went by other means.",
  })
  recordCaseReminder(
    @InputArg(() => inputs.RecordReminderInput) input: inputs.RecordReminderInput,
    @Ctx() context: Context,
  ): Payload {
    return payload(async () => ({ coordinationCase: await recordReminder(context, input) }));
  }

  @Mutation(() => inputs.RecordReplyPayload, {
    description:
      'For either administration: records a reply that came in time by other means. It overrides presumed silence. ' +
      'The neighbour can also correct a reply that the other has recorded.',
  })
  recordCaseReply(
    @InputArg(() => inputs.RecordReplyInput) input: inputs.RecordReplyInput,
    @Ctx() context: Context,
  ): Payload {
    return payload(async () => ({ coordinationCase: await recordReply(context, input) }));
  }
}
