import { Args, Ctx, FieldResolver, Query, Resolver, Root } from 'type-graphql';
import type { StoredCell } from '../../entities/station';
import { OnArg, PageArgsType } from '../../schema/common';
import { NullableArg } from '../../schema/decorators';
import { CellCaseType, CellConnection, CellFilterInput, CellOrderEnum } from '../../schema/portal/cells';
import { CellType } from '../../schema/stations';
import type { Context } from '../../services/context';
import type { Page, PageArgs } from '../../services/paging';
import { casesOfCell, coversCell, type CellCase } from '../../services/procedure/cases/of-cell';
import type { CellOrder } from '../../services/stations/cell-cursor';
import { listCells, type CellFilter } from '../../services/stations/list-cells';

@Resolver(() => CellType)
export class CellListResolver {
  @Query(() => CellConnection, {
    description:
      "A holder's own cells, or all in an administration's country. From page to page, a cell that is not edited keeps " +
      "its place in the order, even if a neighbour's change moves its margin.",
  })
  cells(
    @Ctx() context: Context,
    @Args(() => PageArgsType) page: PageArgs,
    @NullableArg('filter', () => CellFilterInput, 'Only those that match.') filter?: CellFilter,
    @NullableArg('orderBy', () => CellOrderEnum, 'Oldest first by default.') orderBy?: CellOrder,
  ): Promise<Page<StoredCell>> {
    return listCells(context, { ...page, filter, orderBy });
  }

  @FieldResolver(() => [CellCaseType], {
    description: 'Its part in each case that is open or has succeeded, newest first.',
  })
  cases(@Root() cell: StoredCell, @Ctx() context: Context): Promise<CellCase[]> {
    return casesOfCell(context, cell);
  }
}

@Resolver(() => CellCaseType)
export class CellCaseResolver {
  @FieldResolver(() => Boolean, { description: 'Whether the case covers the cell, as it is now, on a day.' })
  covers(@Root() part: CellCase, @Ctx() context: Context, @OnArg() on?: string): Promise<boolean> {
    return coversCell(context, part, on);
  }
}
