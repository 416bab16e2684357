import { Args, Ctx, FieldResolver, ID, Mutation, Query, Resolver, Root } from 'type-graphql';
import type { Agreement } from '../engine/agreement/agreement';
import { agreementsTouched } from '../engine/agreement/notice';
import type { ChangeNotice } from '../entities/change-notice';
import type { LicenceHolder } from '../entities/licences';
import { AgreementType } from '../schema/agreement';
import { PageArgsType } from '../schema/common';
import { InputArg, NullableArg } from '../schema/decorators';
import { LicenceHolderType, SpectrumUseType } from '../schema/licences';
import * as types from '../schema/notices';
import { VerdictType } from '../schema/verdicts';
import type { Context } from '../services/context';
import { affectedHolders, listNotices, noteOf, stateOf, type ChangeState } from '../services/notices/find';
import { amendChange, planChange, withdrawChange } from '../services/notices/plan';
import type { Page, PageArgs } from '../services/paging';
import type { DatedUse } from '../services/register/register';
import { followUse } from '../services/uses/find';
import { impactOfNotice, type CellImpact, type FlipDirection } from '../services/verdicts/impact';
import { verdictIn, type HubVerdict } from '../services/verdicts/verdicts';
import { payload, type Payload } from './payload';

@Resolver(() => types.ChangeNoticeType)
export class NoticeResolver {
  @Query(() => types.ChangeNoticeConnection, { description: 'The notices that the caller may see.' })
  changeNotices(
    @Ctx() context: Context,
    @Args(() => PageArgsType) page: PageArgs,
    @NullableArg('state', () => types.ChangeStateEnum, 'Only those in this state today.') state?: ChangeState,
    @NullableArg('holderId', () => ID, 'Only those of this holder.') holderId?: string,
  ): Promise<Page<ChangeNotice>> {
    return listNotices(context, { ...page, state, holderId });
  }

  @FieldResolver(() => types.ChangeStateEnum, { description: 'Its state today.' })
  state(@Root() notice: ChangeNotice, @Ctx() context: Context): ChangeState {
    return stateOf(notice, context.today);
  }

  @FieldResolver(() => String, {
    nullable: true,
    description: "The author's word to the neighbours. It never becomes public.",
  })
  note(@Root() notice: ChangeNotice, @Ctx() context: Context): Promise<string | null> {
    return noteOf(context, notice);
  }

  @FieldResolver(() => [SpectrumUseType], { description: 'The uses that end.' })
  retiredUses(@Root() notice: ChangeNotice, @Ctx() context: Context): Promise<DatedUse[]> {
    return Promise.all(notice.retiredUseIds.map((id) => followUse(context, id)));
  }

  @FieldResolver(() => [SpectrumUseType], { description: 'The uses that start.' })
  newUses(@Root() notice: ChangeNotice, @Ctx() context: Context): Promise<DatedUse[]> {
    return Promise.all(notice.newUseIds.map((id) => followUse(context, id)));
  }

  @FieldResolver(() => [AgreementType], {
    description: 'The agreements that it touches. It takes the longest of their notice periods.',
  })
  async agreements(@Root() notice: ChangeNotice, @Ctx() context: Context): Promise<Agreement[]> {
    const uses = await Promise.all([...notice.retiredUseIds, ...notice.newUseIds].map((id) => followUse(context, id)));
    return agreementsTouched((await context.register()).agreements, uses, [
      notice.amendedOn ?? notice.announcedOn,
      notice.effectiveOn,
    ]);
  }

  @FieldResolver(() => [LicenceHolderType], {
    description:
      'The holders across the border whose blocks, on `effectiveOn` or later, overlap a block in which the change happens.',
  })
  affectedHolders(@Root() notice: ChangeNotice, @Ctx() context: Context): Promise<LicenceHolder[]> {
    return affectedHolders(context, notice);
  }

  @FieldResolver(() => types.CellImpactConnection, {
    description:
      'The cells that the caller may see whose status on `effectiveOn` differs with and without this change.',
  })
  impact(
    @Root() notice: ChangeNotice,
    @Ctx() context: Context,
    @Args(() => PageArgsType) page: PageArgs,
    @types.OnlyArg() only?: FlipDirection,
  ): Promise<Page<CellImpact>> {
    return impactOfNotice(context, notice, { ...page, only });
  }

  @Mutation(() => types.PlanChangePayload, {
    description:
      'For a holder or its administration: announces a change of technique, centre frequency or both (§4.1).',
  })
  planChange(@InputArg(() => types.PlanChangeInput) input: types.PlanChangeInput, @Ctx() context: Context): Payload {
    return payload(async () => ({ notice: await planChange(context, input) }));
  }

  @Mutation(() => types.AmendChangePayload, {
    description: 'For its author or that administration: alters a planned change.',
  })
  amendChange(@InputArg(() => types.AmendChangeInput) input: types.AmendChangeInput, @Ctx() context: Context): Payload {
    return payload(async () => ({ notice: await amendChange(context, input) }));
  }

  @Mutation(() => types.WithdrawChangePayload, {
    description: 'For its author or that administration: calls off a planned change.',
  })
  withdrawChange(
    @InputArg(() => types.WithdrawChangeInput) input: types.WithdrawChangeInput,
    @Ctx() context: Context,
  ): Payload {
    return payload(async () => ({ notice: await withdrawChange(context, input) }));
  }
}

@Resolver(() => types.CellImpactType)
export class ImpactResolver {
  @FieldResolver(() => VerdictType, { description: 'Its verdict without the change.' })
  before(@Root() impact: CellImpact, @Ctx() context: Context): Promise<HubVerdict> {
    return verdictIn(context, impact.cell, impact.before);
  }

  @FieldResolver(() => VerdictType, { description: 'Its verdict with the change.' })
  after(@Root() impact: CellImpact, @Ctx() context: Context): Promise<HubVerdict> {
    return verdictIn(context, impact.cell, impact.after);
  }
}
