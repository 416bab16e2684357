import { Args, Ctx, FieldResolver, ID, Query, Resolver, Root } from 'type-graphql';
import type { CellCopy } from '../../entities/procedure/cell-copy';
import type { CoordinationCase } from '../../entities/procedure/coordination-case';
import { PageArgsType } from '../../schema/common';
import { NullableArg } from '../../schema/decorators';
import * as types from '../../schema/procedure/cases';
import { CellCopyConnection } from '../../schema/procedure/copies';
import { LocalDate } from '../../schema/scalars';
import { actsFor } from '../../services/access';
import type { Context } from '../../services/context';
import type { Page, PageArgs } from '../../services/paging';
import { caseState, listCases, type CaseState } from '../../services/procedure/cases/find';
import { CASE_WORKFLOW, type CaseAction } from '../../services/procedure/cases/transitions';
import { pageOfCopies } from '../../services/procedure/read-copies';

@Resolver(() => types.CoordinationCaseType)
export class CaseResolver {
  @Query(() => types.CoordinationCaseConnection, { description: 'The cases that the caller may see.' })
  coordinationCases(
    @Ctx() context: Context,
    @Args(() => PageArgsType) page: PageArgs,
    @NullableArg('state', () => types.CaseStateEnum, 'Only those in this state today.') state?: CaseState,
    @NullableArg('holderId', () => ID, 'Only those of this holder.') holderId?: string,
    @NullableArg('cellId', () => ID, "Only those with this cell, which must be of the caller's side.") cellId?: string,
  ): Promise<Page<CoordinationCase>> {
    return listCases(context, { ...page, state, holderId, cellId });
  }

  @FieldResolver(() => types.CaseStateEnum, { description: 'Its state today.' })
  state(@Root() found: CoordinationCase, @Ctx() context: Context): CaseState {
    return caseState(found, context.today);
  }

  @FieldResolver(() => [types.CaseActionEnum], { description: 'The steps that the caller may take now.' })
  actions(@Root() found: CoordinationCase, @Ctx() context: Context): CaseAction[] {
    return CASE_WORKFLOW.actions(context, found);
  }

  @FieldResolver(() => LocalDate, {
    nullable: true,
    description: 'When it was last submitted. Null for the neighbour.',
  })
  submittedOn(@Root() found: CoordinationCase, @Ctx() context: Context): string | null {
    return actsFor(context.caller, found) ? found.submittedOn : null;
  }

  @FieldResolver(() => String, {
    nullable: true,
    description: "The holder's word to its own administration. Null for the neighbour.",
  })
  note(@Root() found: CoordinationCase, @Ctx() context: Context): string | null {
    return actsFor(context.caller, found) ? found.note : null;
  }

  @FieldResolver(() => CellCopyConnection, { description: 'The cells as they were submitted and sent, by number.' })
  cells(
    @Root() found: CoordinationCase,
    @Ctx() context: Context,
    @Args(() => PageArgsType) page: PageArgs,
  ): Promise<Page<CellCopy>> {
    return pageOfCopies(context, found, page);
  }
}
