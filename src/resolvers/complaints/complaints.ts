import { Args, Ctx, FieldResolver, ID, Mutation, Query, Resolver, Root } from 'type-graphql';
import type { PlacedMeasurement } from '../../engine/agreement/measurements';
import type { Complaint, ComplaintState } from '../../entities/complaints/complaint';
import { PageArgsType } from '../../schema/common';
import * as inputs from '../../schema/complaints/inputs';
import * as types from '../../schema/complaints/types';
import { InputArg, NullableArg } from '../../schema/decorators';
import { amendComplaint, fileComplaint } from '../../services/complaints/file';
import { listComplaints, pageOfMeasurements } from '../../services/complaints/find';
import { answerComplaint, declineComplaint, sendComplaint, withdrawComplaint } from '../../services/complaints/handle';
import { reportPath } from '../../services/complaints/report';
import { likelySources, MAX_SOURCES, type LikelySource } from '../../services/complaints/sources';
import { COMPLAINT_WORKFLOW, type ComplaintAction } from '../../services/complaints/steps';
import type { Context } from '../../services/context';
import type { Page, PageArgs } from '../../services/paging';
import { payload, type Payload } from '../payload';

@Resolver(() => types.ComplaintType)
export class ComplaintResolver {
  @Query(() => types.ComplaintConnection, { description: 'The complaints of interference that the caller may see.' })
  complaints(
    @Ctx() context: Context,
    @Args(() => PageArgsType) page: PageArgs,
    @NullableArg('state', () => types.ComplaintStateEnum, 'Only those in this state.') state?: ComplaintState,
    @NullableArg('holderId', () => ID, 'Only those of this holder.') holderId?: string,
  ): Promise<Page<Complaint>> {
    return listComplaints(context, { ...page, state, holderId });
  }

  @FieldResolver(() => types.MeasurementConnection, { description: 'Its measurements, in the order of their times.' })
  measurements(
    @Root() complaint: Complaint,
    @Ctx() context: Context,
    @Args(() => PageArgsType) page: PageArgs,
  ): Promise<Page<PlacedMeasurement>> {
    return pageOfMeasurements(context, complaint, page);
  }

  @FieldResolver(() => [types.ComplaintActionEnum], { description: 'What the caller may do with it now.' })
  actions(@Root() complaint: Complaint, @Ctx() context: Context): ComplaintAction[] {
    return COMPLAINT_WORKFLOW.actions(context, complaint);
  }

  @FieldResolver(() => String, { description: 'Where to GET its report (§6.2) as a PDF, with the same key.' })
  reportPath(@Root() complaint: Complaint): string {
    return reportPath(complaint.id);
  }

  @FieldResolver(() => [types.LikelySourceType], {
    description:
      `For the administration that received it: up to ${MAX_SOURCES} of its own country's cells, likeliest first. ` +
      'Empty for everyone else. It is costly, so ask it of one complaint at a time.',
  })
  likelySources(@Root() complaint: Complaint, @Ctx() context: Context): Promise<LikelySource[]> {
    return likelySources(context, complaint);
  }

  @Mutation(() => inputs.FileComplaintPayload, {
    description: 'For a holder or its administration: complains of harmful interference from across the border (§6.1).',
  })
  fileComplaint(
    @InputArg(() => inputs.FileComplaintInput) input: inputs.FileComplaintInput,
    @Ctx() context: Context,
  ): Payload {
    return payload(() => fileComplaint(context, input));
  }

  @Mutation(() => inputs.AmendComplaintPayload, {
    description:
      'For its holder or that administration: adds measurements to a complaint, or corrects it, until it is sent.',
  })
  amendComplaint(
    @InputArg(() => inputs.AmendComplaintInput) input: inputs.AmendComplaintInput,
    @Ctx() context: Context,
  ): Payload {
    return payload(() => amendComplaint(context, input));
  }

  @Mutation(() => inputs.SendComplaintPayload, {
    description: "For the holder's administration: sends a complaint that meets §6.1 to the neighbouring one.",
  })
  sendComplaint(
    @InputArg(() => inputs.SendComplaintInput) input: inputs.SendComplaintInput,
    @Ctx() context: Context,
  ): Payload {
    return payload(async () => ({ complaint: await sendComplaint(context, input) }));
  }

  @Mutation(() => inputs.DeclineComplaintPayload, {
    description: "For the holder's administration: ends a complaint without sending it.",
  })
  declineComplaint(
    @InputArg(() => inputs.DeclineComplaintInput) input: inputs.DeclineComplaintInput,
    @Ctx() context: Context,
  ): Payload {
    return payload(async () => ({ complaint: await declineComplaint(context, input) }));
  }

  @Mutation(() => inputs.AnswerComplaintPayload, {
    description:
      'For the administration that received it: records what was done. The sending one may record an answer that came outside the hub.',
  })
  answerComplaint(
    @InputArg(() => inputs.AnswerComplaintInput) input: inputs.AnswerComplaintInput,
    @Ctx() context: Context,
  ): Payload {
    return payload(async () => ({ complaint: await answerComplaint(context, input) }));
  }

  @Mutation(() => inputs.WithdrawComplaintPayload, {
    description: 'For its holder or that administration: takes back an open complaint.',
  })
  withdrawComplaint(
    @InputArg(() => inputs.WithdrawComplaintInput) input: inputs.WithdrawComplaintInput,
    @Ctx() context: Context,
  ): Payload {
    return payload(async () => ({ complaint: await withdrawComplaint(context, input) }));
  }
}
