import { Ctx, FieldResolver, Int, Resolver, Root } from 'type-graphql';
import type { CellCover } from '../../entities/cell-cover';
import type { CellCopy } from '../../entities/procedure/cell-copy';
import type { CoordinationCase } from '../../entities/procedure/coordination-case';
import type { StoredCell } from '../../entities/station';
import { CoordinationCaseType } from '../../schema/procedure/cases';
import { CaseTermsType, CellCopyType } from '../../schema/procedure/copies';
import { CellType } from '../../schema/stations';
import { VerdictType } from '../../schema/verdicts';
import type { Context } from '../../services/context';
import { coveredCellCount, keepsTerms, termsOfCopy } from '../../services/procedure/cases/coverage';
import { liveCellOf, matchesLiveCell, verdictOfCopy } from '../../services/procedure/read-copies';
import type { HubVerdict } from '../../services/verdicts/verdicts';

const OWN_SIDE = 'Null for all but its holder and that administration, and once the cell is deleted.';

@Resolver(() => CellCopyType)
export class CellCopyResolver {
  @FieldResolver(() => VerdictType, {
    description: 'As it was when the case was submitted, and then sent. In an arrangement, under the agreement alone.',
  })
  verdict(@Root() copy: CellCopy, @Ctx() context: Context): Promise<HubVerdict> {
    return verdictOfCopy(context, copy);
  }

  @FieldResolver(() => CellType, { nullable: true, description: `The cell as it is now. ${OWN_SIDE}` })
  liveCell(@Root() copy: CellCopy, @Ctx() context: Context): Promise<StoredCell | null> {
    return liveCellOf(context, copy);
  }

  @FieldResolver(() => Boolean, {
    nullable: true,
    description: `Whether the cell still has this position, antenna, carrier and code, and no more power. ${OWN_SIDE}`,
  })
  matchesLiveCell(@Root() copy: CellCopy, @Ctx() context: Context): Promise<boolean | null> {
    return matchesLiveCell(context, copy);
  }

  @FieldResolver(() => CaseTermsType, {
    nullable: true,
    description: 'What its case grants it. Null until the case is agreed or deemed coordinated, and in an arrangement.',
  })
  terms(@Root() copy: CellCopy, @Ctx() context: Context): Promise<CellCover | null> {
    return termsOfCopy(context, copy);
  }

  @FieldResolver(() => Boolean, {
    nullable: true,
    description: `Whether its case covers the cell today, as the cell is now. Null without \`terms\`. ${OWN_SIDE}`,
  })
  keepsTerms(@Root() copy: CellCopy, @Ctx() context: Context): Promise<boolean | null> {
    return keepsTerms(context, copy);
  }
}

@Resolver(() => CoordinationCaseType)
export class CaseCoverageResolver {
  @FieldResolver(() => Int, {
    nullable: true,
    description: 'How many of its cells it covers today, as they are now. Null for the neighbour.',
  })
  coveredCellCount(@Root() found: CoordinationCase, @Ctx() context: Context): Promise<number | null> {
    return coveredCellCount(context, found);
  }
}
