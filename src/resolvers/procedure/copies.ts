import { Ctx, FieldResolver, Resolver, Root } from 'type-graphql';
import type { CellCopy } from '../../entities/procedure/cell-copy';
import type { StoredCell } from '../../entities/station';
import { CellCopyType } from '../../schema/procedure/copies';
import { CellType } from '../../schema/stations';
import { VerdictType } from '../../schema/verdicts';
import type { Context } from '../../services/context';
import { liveCellOf, matchesLiveCell, verdictOfCopy } from '../../services/procedure/copies';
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
}
