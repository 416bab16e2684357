import { Args, Ctx, FieldResolver, Mutation, Query, Resolver, Root } from 'type-graphql';
import type { Agreement } from '../../engine/agreement/agreement';
import type { AgreementRevision } from '../../entities/procedure/agreement-revision';
import { AgreementType } from '../../schema/agreement';
import { PageArgsType } from '../../schema/common';
import { InputArg, NullableArg } from '../../schema/decorators';
import * as types from '../../schema/procedure/revisions';
import type { Context } from '../../services/context';
import type { Page, PageArgs } from '../../services/paging';
import { confirmRevision, rejectRevision, withdrawRevision } from '../../services/procedure/revisions/decide';
import {
  listRevisions,
  revisionsProposedWith,
  revisionState,
  versionOf,
  type RevisionState,
} from '../../services/procedure/revisions/find';
import { cancelAgreement, proposeRevision } from '../../services/procedure/revisions/propose';
import { REVISION_WORKFLOW, type RevisionAction } from '../../services/procedure/revisions/transitions';
import { payload, type Payload } from '../payload';

@Resolver(() => types.AgreementRevisionType)
export class RevisionResolver {
  @Query(() => types.AgreementRevisionConnection, {
    description: 'The revisions and cancellations that the caller may see.',
  })
  agreementRevisions(
    @Ctx() context: Context,
    @Args(() => PageArgsType) page: PageArgs,
    @NullableArg('state', () => types.RevisionStateEnum, 'Only those in this state today.') state?: RevisionState,
  ): Promise<Page<AgreementRevision>> {
    return listRevisions(context, { ...page, state });
  }

  @FieldResolver(() => types.RevisionKindEnum, { description: 'What it does.' })
  kind(@Root() found: AgreementRevision): types.RevisionKind {
    return found.document ? 'NEW_VERSION' : 'CANCELLATION';
  }

  @FieldResolver(() => types.RevisionStateEnum, { description: 'Its state today.' })
  state(@Root() found: AgreementRevision, @Ctx() context: Context): RevisionState {
    return revisionState(found, context.today);
  }

  @FieldResolver(() => [types.RevisionActionEnum], { description: 'The steps that the caller may take now.' })
  actions(@Root() found: AgreementRevision, @Ctx() context: Context): RevisionAction[] {
    return REVISION_WORKFLOW.actions(context, found);
  }

  @FieldResolver(() => AgreementType, { nullable: true, description: 'The new version. Null for a cancellation.' })
  async agreement(@Root() found: AgreementRevision, @Ctx() context: Context): Promise<Agreement | null> {
    return versionOf(found, await context.register(), context.today);
  }

  @FieldResolver(() => [types.AgreementRevisionType], {
    description: 'The revisions of its file, itself among them. A decision on one is a decision on all.',
  })
  proposedTogether(@Root() found: AgreementRevision, @Ctx() context: Context): Promise<AgreementRevision[]> {
    return revisionsProposedWith(context.reader, found);
  }

  @Mutation(() => types.ProposePayload, {
    description: 'For an administration: proposes a new version of the agreement, or its own border line (§7.1).',
  })
  proposeAgreementRevision(
    @InputArg(() => types.ProposeInput) input: types.ProposeInput,
    @Ctx() context: Context,
  ): Payload {
    return payload(async () => ({ revision: await proposeRevision(context, input) }));
  }

  @Mutation(() => types.ConfirmPayload, {
    description:
      'For the other administration: confirms a revision. It takes effect on its day, or today if that has passed.',
  })
  confirmAgreementRevision(
    @InputArg(() => types.ConfirmInput) input: types.ConfirmInput,
    @Ctx() context: Context,
  ): Payload {
    return payload(async () => ({ revision: await confirmRevision(context, input) }));
  }

  @Mutation(() => types.RejectPayload, { description: 'For the other administration: rejects a proposed revision.' })
  rejectAgreementRevision(
    @InputArg(() => types.RejectInput) input: types.RejectInput,
    @Ctx() context: Context,
  ): Payload {
    return payload(async () => ({ revision: await rejectRevision(context, input) }));
  }

  @Mutation(() => types.WithdrawPayload, {
    description: 'For the administration that proposed it: calls off a revision that is not confirmed.',
  })
  withdrawAgreementRevision(
    @InputArg(() => types.WithdrawInput) input: types.WithdrawInput,
    @Ctx() context: Context,
  ): Payload {
    return payload(async () => ({ revision: await withdrawRevision(context, input) }));
  }

  @Mutation(() => types.CancelPayload, {
    description:
      'For an administration: gives notice of cancellation (§7.1). Only a revision that both agree on undoes it.',
  })
  cancelAgreement(@InputArg(() => types.CancelInput) input: types.CancelInput, @Ctx() context: Context): Payload {
    return payload(async () => ({ revision: await cancelAgreement(context, input) }));
  }
}
