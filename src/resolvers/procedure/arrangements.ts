import { Args, Ctx, FieldResolver, Float, Mutation, Query, Resolver, Root } from 'type-graphql';
import type { Country } from '../../engine/types';
import type { LicenceHolder } from '../../entities/licences';
import type { Arrangement } from '../../entities/procedure/arrangement';
import type { CellCopy } from '../../entities/procedure/cell-copy';
import { CountryEnum, PageArgsType } from '../../schema/common';
import { InputArg, NullableArg } from '../../schema/decorators';
import { LicenceHolderType } from '../../schema/licences';
import * as types from '../../schema/procedure/arrangements';
import { CellCopyConnection } from '../../schema/procedure/copies';
import type { Context } from '../../services/context';
import type { Page, PageArgs } from '../../services/paging';
import * as steps from '../../services/procedure/arrangements/decide';
import {
  approvedBy,
  arrangementState,
  listArrangements,
  type ArrangementState,
} from '../../services/procedure/arrangements/find';
import { proposeArrangement } from '../../services/procedure/arrangements/propose';
import { ARRANGEMENT_WORKFLOW, type ArrangementAction } from '../../services/procedure/arrangements/transitions';
import { pageOfCopies } from '../../services/procedure/read-copies';
import { payload, type Payload } from '../payload';

@Resolver(() => types.ArrangementType)
export class ArrangementResolver {
  @Query(() => types.ArrangementConnection, { description: 'The arrangements that the caller may see.' })
  arrangements(
    @Ctx() context: Context,
    @Args(() => PageArgsType) page: PageArgs,
    @NullableArg('state', () => types.ArrangementStateEnum, 'Only those in this state today.') state?: ArrangementState,
  ): Promise<Page<Arrangement>> {
    return listArrangements(context, { ...page, state });
  }

  @FieldResolver(() => types.ArrangementStateEnum, { description: 'Its state today.' })
  state(@Root() found: Arrangement, @Ctx() context: Context): ArrangementState {
    return arrangementState(found, context.today);
  }

  @FieldResolver(() => [types.ArrangementActionEnum], { description: 'The steps that the caller may take now.' })
  actions(@Root() found: Arrangement, @Ctx() context: Context): ArrangementAction[] {
    return ARRANGEMENT_WORKFLOW.actions(context, found);
  }

  @FieldResolver(() => LicenceHolderType, { description: 'The holder that proposed it.' })
  async proposer(@Root() found: Arrangement, @Ctx() context: Context): Promise<LicenceHolder> {
    return (await context.register()).holder(found.proposerHolderId);
  }

  @FieldResolver(() => LicenceHolderType, { description: 'The holder across the border.' })
  async partner(@Root() found: Arrangement, @Ctx() context: Context): Promise<LicenceHolder> {
    return (await context.register()).holder(found.partnerHolderId);
  }

  @FieldResolver(() => Float, { description: "The range's lower edge." })
  lowMHz(@Root() found: Arrangement): number {
    return found.lowKhz / 1000;
  }

  @FieldResolver(() => Float, { description: "The range's upper edge." })
  highMHz(@Root() found: Arrangement): number {
    return found.highKhz / 1000;
  }

  @FieldResolver(() => [CountryEnum], { description: 'The countries whose administrations have approved it.' })
  approvedBy(@Root() found: Arrangement): Country[] {
    return approvedBy(found);
  }

  @FieldResolver(() => CellCopyConnection, {
    description: "The proposer's named cells as they were proposed, by number.",
  })
  cells(
    @Root() found: Arrangement,
    @Ctx() context: Context,
    @Args(() => PageArgsType) page: PageArgs,
  ): Promise<Page<CellCopy>> {
    return pageOfCopies(context, found, page);
  }

  @Mutation(() => types.ProposePayload, {
    description: 'For a holder: proposes an arrangement to a holder across the border (§5.3).',
  })
  proposeArrangement(@InputArg(() => types.ProposeInput) input: types.ProposeInput, @Ctx() context: Context): Payload {
    return payload(async () => ({ arrangement: await proposeArrangement(context, input) }));
  }

  @Mutation(() => types.AcceptPayload, {
    description: 'For the holder that it was proposed to: accepts an arrangement.',
  })
  acceptArrangement(@InputArg(() => types.AcceptInput) input: types.AcceptInput, @Ctx() context: Context): Payload {
    return payload(async () => ({ arrangement: await steps.acceptArrangement(context, input) }));
  }

  @Mutation(() => types.ApprovePayload, {
    description: 'For each administration: approves an accepted arrangement. It counts once both have.',
  })
  approveArrangement(@InputArg(() => types.ApproveInput) input: types.ApproveInput, @Ctx() context: Context): Payload {
    return payload(async () => ({ arrangement: await steps.approveArrangement(context, input) }));
  }

  @Mutation(() => types.RejectPayload, {
    description: 'For the other holder or an administration: rejects an arrangement that not all have consented to.',
  })
  rejectArrangement(@InputArg(() => types.RejectInput) input: types.RejectInput, @Ctx() context: Context): Payload {
    return payload(async () => ({ arrangement: await steps.rejectArrangement(context, input) }));
  }

  @Mutation(() => types.WithdrawPayload, {
    description: 'For its proposer: calls off an arrangement that not all have consented to.',
  })
  withdrawArrangement(
    @InputArg(() => types.WithdrawInput) input: types.WithdrawInput,
    @Ctx() context: Context,
  ): Payload {
    return payload(async () => ({ arrangement: await steps.withdrawArrangement(context, input) }));
  }

  @Mutation(() => types.EndPayload, {
    description: 'For either holder or administration: ends an approved arrangement. Past verdicts stay as they were.',
  })
  endArrangement(@InputArg(() => types.EndInput) input: types.EndInput, @Ctx() context: Context): Payload {
    return payload(async () => ({ arrangement: await steps.endArrangement(context, input) }));
  }
}
