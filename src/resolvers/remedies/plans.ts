import { Args, Ctx, FieldResolver, Float, Mutation, Query, Resolver, Root } from 'type-graphql';
import type { RemedyAction } from '../../engine/remedies/plan-types';
import type { ChangeNotice } from '../../entities/change-notice';
import type { LicenceHolder } from '../../entities/licences';
import { CoordinationCase } from '../../entities/procedure/coordination-case';
import type { StoredPlan } from '../../entities/remedies/plan';
import { PageArgsType } from '../../schema/common';
import { InputArg, NullableArg } from '../../schema/decorators';
import { LicenceHolderType } from '../../schema/licences';
import { ChangeNoticeType } from '../../schema/notices';
import { CoordinationCaseType } from '../../schema/procedure/cases';
import * as inputs from '../../schema/remedies/inputs';
import * as types from '../../schema/remedies/plans';
import type { Context } from '../../services/context';
import { findNotice } from '../../services/notices/find';
import type { Page, PageArgs } from '../../services/paging';
import { applyPlan } from '../../services/remedies/apply';
import { downloadPathOf } from '../../services/remedies/download';
import { cancelPlan, draftPlan } from '../../services/remedies/draft';
import { listPlans, pageOfSteps, type Step } from '../../services/remedies/find';
import { payload, type Payload } from '../payload';

@Resolver(() => types.RemedyPlanType)
export class RemedyPlanResolver {
  @Query(() => types.RemedyPlanConnection, {
    description: "A holder's own plans, or all in an administration's country. Newest first.",
  })
  remedyPlans(@Ctx() context: Context, @Args(() => PageArgsType) page: PageArgs): Promise<Page<StoredPlan>> {
    return listPlans(context, page);
  }

  @FieldResolver(() => LicenceHolderType, { description: 'Whose cells it is for.' })
  async holder(@Root() plan: StoredPlan, @Ctx() context: Context): Promise<LicenceHolder> {
    return (await context.register()).holder(plan.holderId);
  }

  @FieldResolver(() => Float, { description: 'How far below its limits each changed cell stays.' })
  marginDb(@Root() plan: StoredPlan): number {
    return plan.options.marginDb;
  }

  @FieldResolver(() => Float, { description: 'The most that a changed cell was allowed to lose, from 0 to 1.' })
  maxLostShare(@Root() plan: StoredPlan): number {
    return plan.options.maxLostShare;
  }

  @FieldResolver(() => ChangeNoticeType, { nullable: true, description: 'The notice that it was drafted for.' })
  notice(@Root() { noticeId }: StoredPlan, @Ctx() context: Context): Promise<ChangeNotice | null> | null {
    return noticeId === null ? null : findNotice(context, noticeId);
  }

  @FieldResolver(() => types.RemedyStepConnection, { description: 'Station by station. Empty until it is READY.' })
  steps(
    @Root() plan: StoredPlan,
    @Ctx() context: Context,
    @Args(() => PageArgsType) page: PageArgs,
    @NullableArg('action', () => types.RemedyActionEnum, 'Only those with this action.') action?: RemedyAction | null,
  ): Promise<Page<Step>> {
    return pageOfSteps(context, plan, { ...page, action });
  }

  @FieldResolver(() => [CoordinationCaseType], { description: 'Those that applying it submitted.' })
  cases(@Root() { caseIds }: StoredPlan, @Ctx() context: Context): Promise<(CoordinationCase | null)[]> {
    return Promise.all(caseIds.map((id) => context.follow(CoordinationCase, id)));
  }

  @FieldResolver(() => String, {
    nullable: true,
    description: 'Where to GET its changes, with `?format=csv`, `csv-nordic` or `xlsx`. Null until it is READY.',
  })
  downloadPath(@Root() { id, totals }: StoredPlan): string | null {
    return totals && downloadPathOf(id);
  }

  @Mutation(() => inputs.DraftRemedyPlanPayload, {
    description:
      'For a holder or its administration: starts to work out a plan, and answers at once. Follow it with `node` until it is no longer RUNNING.',
  })
  draftRemedyPlan(
    @InputArg(() => inputs.DraftRemedyPlanInput) input: inputs.DraftRemedyPlanInput,
    @Ctx() context: Context,
  ): Payload {
    return payload(async () => ({ plan: await draftPlan(context, input) }));
  }

  @Mutation(() => inputs.CancelRemedyPlanPayload, {
    description: 'For a holder or its administration: stops a running plan, or puts aside one that is ready.',
  })
  cancelRemedyPlan(
    @InputArg(() => inputs.CancelRemedyPlanInput) input: inputs.CancelRemedyPlanInput,
    @Ctx() context: Context,
  ): Payload {
    return payload(async () => ({ plan: await cancelPlan(context, input) }));
  }

  @Mutation(() => inputs.ApplyRemedyPlanPayload, {
    description:
      'For a holder or its administration: saves the changes and submits the other cells, in one case for each agreement, all or nothing. It is refused with STALE_VERSION if the station or verdict of a step has changed, or its new code has been taken.',
  })
  applyRemedyPlan(
    @InputArg(() => inputs.ApplyRemedyPlanInput) input: inputs.ApplyRemedyPlanInput,
    @Ctx() context: Context,
  ): Payload {
    return payload(async () => ({ plan: await applyPlan(context, input) }));
  }
}
