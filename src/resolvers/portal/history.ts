import { Args, Ctx, FieldResolver, ID, Query, Resolver, Root } from 'type-graphql';
import type { Location } from '../../engine/types';
import type { Station } from '../../entities/station';
import { ActorType } from '../../schema/actor';
import { LocationType, PageArgsType } from '../../schema/common';
import { NonNullArg, NullableArg } from '../../schema/decorators';
import {
  BEFORE_HISTORY,
  CellVersionType,
  StationVersionConnection,
  StationVersionType,
} from '../../schema/portal/history';
import { LocalDate } from '../../schema/scalars';
import { StationType } from '../../schema/stations';
import { VerdictType } from '../../schema/verdicts';
import type { Context } from '../../services/context';
import type { Page, PageArgs } from '../../services/paging';
import {
  cellsOfVersion,
  historyOf,
  listDeletedStations,
  verdictOfVersion,
  type CellVersion,
  type StationVersion,
} from '../../services/stations/history';
import type { HubVerdict } from '../../services/verdicts/verdicts';

function actorNamed(name: string | null): ActorType | null {
  return name === null ? null : { name };
}

@Resolver(() => StationType)
export class HistoryResolver {
  @FieldResolver(() => StationVersionConnection, {
    description: 'Its versions, newest first. The first is the present one.',
  })
  history(
    @Root() station: Station,
    @Ctx() context: Context,
    @Args(() => PageArgsType) page: PageArgs,
  ): Promise<Page<StationVersion>> {
    return historyOf(context, station.id, page);
  }

  @Query(() => StationVersionConnection, {
    description: "A station's versions, newest first, also if it has been deleted.",
  })
  stationHistory(
    @NonNullArg('stationId', () => ID, "The station's id.") stationId: string,
    @Ctx() context: Context,
    @Args(() => PageArgsType) page: PageArgs,
  ): Promise<Page<StationVersion>> {
    return historyOf(context, stationId, page);
  }

  @Query(() => StationVersionConnection, {
    description: 'The last version of each deleted station, the latest deletion first.',
  })
  deletedStations(
    @Ctx() context: Context,
    @Args(() => PageArgsType) page: PageArgs,
    @NullableArg('holderId', () => ID, "Only this holder's.") holderId?: string,
  ): Promise<Page<StationVersion>> {
    return listDeletedStations(context, { ...page, holderId });
  }
}

@Resolver(() => StationVersionType)
export class StationVersionResolver {
  @FieldResolver(() => LocationType, { description: 'Where it stood.' })
  location(@Root() version: StationVersion): Location {
    return version;
  }

  @FieldResolver(() => ActorType, { nullable: true, description: `Who saved it. ${BEFORE_HISTORY}` })
  savedBy(@Root() version: StationVersion): ActorType | null {
    return actorNamed(version.savedByName);
  }

  @FieldResolver(() => ActorType, { nullable: true, description: 'Who deleted the station, where `deletedAt` is set.' })
  deletedBy(@Root() version: StationVersion): ActorType | null {
    return actorNamed(version.deletedByName);
  }

  @FieldResolver(() => [CellVersionType], { description: 'Its cells then.' })
  cells(@Root() version: StationVersion): CellVersion[] {
    return cellsOfVersion(version);
  }
}

@Resolver(() => CellVersionType)
export class CellVersionResolver {
  @FieldResolver(() => ID, { description: "The cell's id, which it keeps from version to version." })
  cellId(@Root() cell: CellVersion): string {
    return cell.id;
  }

  @FieldResolver(() => VerdictType, {
    nullable: true,
    description:
      "Judges the cell as it was, with that day's agreement, uses and covers, and the hub's present model and terrain. " +
      'Where there is no verdict to give, it is null and an error says why.',
  })
  verdict(
    @Root() cell: CellVersion,
    @Ctx() context: Context,
    @NullableArg('on', () => LocalDate, 'By default the day it was saved, or today if that is not known.') on?: string,
  ): Promise<HubVerdict> {
    return verdictOfVersion(context, cell, on);
  }
}
