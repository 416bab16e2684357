import { Ctx, FieldResolver, Resolver, Root } from 'type-graphql';
import { outlineOf } from '../../engine/remedies/coverage';
import type { Remedy } from '../../engine/remedies/remedies';
import { CoordinationCase } from '../../entities/procedure/coordination-case';
import { StoredCell } from '../../entities/station';
import { CoordinationCaseType } from '../../schema/procedure/cases';
import { RemedyCoverageType, RemedyStepType } from '../../schema/remedies/plans';
import { RemedyType } from '../../schema/remedies/remedy';
import { CellType } from '../../schema/stations';
import type { Context } from '../../services/context';
import type { Step } from '../../services/remedies/find';
import { openCaseOf } from '../../services/remedies/open-case';

const KEEPS_TO_CASE = {
  nullable: true,
  description:
    'The case whose agreed terms the changed cell keeps to. No margin applies to those, so its own is negative.',
};

function caseKeptTo(context: Context, caseId: string | null): Promise<CoordinationCase | null> | null {
  return caseId === null ? null : context.follow(CoordinationCase, caseId);
}

@Resolver(() => RemedyStepType)
export class RemedyStepResolver {
  @FieldResolver(() => CellType, { nullable: true, description: 'The cell as it is now. Null once it is deleted.' })
  cell(@Root() { cellId }: Step, @Ctx() context: Context): Promise<StoredCell | null> {
    return context.follow(StoredCell, cellId);
  }

  @FieldResolver(() => CoordinationCaseType, KEEPS_TO_CASE)
  keepsToCase(@Root() { keepsToCaseId }: Step, @Ctx() context: Context): Promise<CoordinationCase | null> | null {
    return caseKeptTo(context, keepsToCaseId);
  }

  @FieldResolver(() => CoordinationCaseType, {
    nullable: true,
    description:
      'An unanswered case that holds the cell as it is now. Applying the plan does not submit such a cell again.',
  })
  async openCase(@Root() { cellId }: Step, @Ctx() context: Context): Promise<CoordinationCase | null> {
    const cell = await context.follow(StoredCell, cellId);
    return cell && openCaseOf(context, cell);
  }

  @FieldResolver(() => RemedyCoverageType, { description: 'For a map.' })
  coverage(@Root() { location, reach }: Step): RemedyCoverageType {
    return { before: outlineOf(location, reach.beforeKm), after: outlineOf(location, reach.afterKm) };
  }
}

@Resolver(() => RemedyType)
export class RemedyResolver {
  @FieldResolver(() => CoordinationCaseType, KEEPS_TO_CASE)
  keepsToCase(@Root() { keepsToCaseId }: Remedy, @Ctx() context: Context): Promise<CoordinationCase | null> | null {
    return caseKeptTo(context, keepsToCaseId);
  }
}
