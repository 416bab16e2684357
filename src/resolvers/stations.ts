import { Args, Ctx, FieldResolver, ID, Mutation, Query, Resolver, Root } from 'type-graphql';
import { isLicensedOn } from '../engine/licence';
import { spanOf, type FrequencyRange } from '../engine/spectrum';
import type { Location } from '../engine/types';
import type { LicenceHolder } from '../entities/licences';
import type { Station, StoredCell } from '../entities/station';
import { LocationType, OnArg, PageArgsType } from '../schema/common';
import { InputArg, NullableArg } from '../schema/decorators';
import { BandArg, LicenceHolderType } from '../schema/licences';
import * as types from '../schema/stations';
import { VerdictType } from '../schema/verdicts';
import { cellsOf } from '../services/cells/find';
import type { Context } from '../services/context';
import type { Page, PageArgs } from '../services/paging';
import { findStation, listStations, type StationFilter } from '../services/stations/find';
import { deleteStation, saveStation } from '../services/stations/save';
import { cellVerdict, stationOf, stationVerdict, type HubVerdict } from '../services/verdicts/verdicts';
import { payload, type Payload } from './payload';

const NO_VERDICT = 'Where there is none to give, it is null and an error says why.';

function FilterArg(): ParameterDecorator {
  return NullableArg('filter', () => types.StationFilterInput, 'Only those that match.');
}

@Resolver(() => types.StationType)
export class StationResolver {
  @Query(() => types.StationConnection, {
    description: "A holder's own stations, or all in an administration's country.",
  })
  stations(
    @Ctx() context: Context,
    @Args(() => PageArgsType) page: PageArgs,
    @FilterArg() filter?: StationFilter,
  ): Promise<Page<Station>> {
    return listStations(context, { ...page, filter });
  }

  @Query(() => types.StationType, {
    nullable: true,
    description: "One of a holder's stations, by its exact name or its external id. Null if there is none.",
  })
  station(
    @Ctx() context: Context,
    @NullableArg('name', () => String, 'Its name.') name?: string,
    @NullableArg('externalId', () => String, "The holder's own id for it.") externalId?: string,
    @NullableArg('holderId', () => ID, 'Needed only where several holders have such a station.') holderId?: string,
  ): Promise<Station | null> {
    return findStation(context, { name, externalId, holderId });
  }

  @FieldResolver(() => LocationType, { description: 'Where it stands.' })
  location(@Root() station: Station): Location {
    return station;
  }

  @FieldResolver(() => [types.CellType], { description: 'At least one, in the order they were given.' })
  cells(@Root() station: Station, @Ctx() context: Context): Promise<StoredCell[]> {
    return cellsOf(context, station);
  }

  @FieldResolver(() => VerdictType, {
    nullable: true,
    description: `That of its worst cell: by status, then by margin. ${NO_VERDICT}`,
  })
  verdict(
    @Root() station: Station,
    @Ctx() context: Context,
    @OnArg() on?: string,
    @BandArg('Only the cells that overlap this range count. Null if there is none.') band?: FrequencyRange,
  ): Promise<HubVerdict | null> {
    return stationVerdict(context, station, { on, band });
  }

  @Mutation(() => types.SaveStationPayload, {
    description: 'For a holder or its administration: creates a station, or replaces it whole.',
  })
  saveStation(@InputArg(() => types.SaveStationInput) input: types.SaveStationInput, @Ctx() context: Context): Payload {
    return payload(() => saveStation(context, input));
  }

  @Mutation(() => types.DeleteStationPayload, {
    description: 'For a holder or its administration: deletes a station and its cells. Its history is kept.',
  })
  deleteStation(
    @InputArg(() => types.DeleteStationInput) input: types.DeleteStationInput,
    @Ctx() context: Context,
  ): Payload {
    return payload(async () => ({ deletedStationId: await deleteStation(context, input) }));
  }
}

@Resolver(() => LicenceHolderType)
export class HolderStationsResolver {
  @FieldResolver(() => types.StationConnection, {
    description: 'Its stations. Empty for all but itself and its administration.',
  })
  stations(
    @Root() holder: LicenceHolder,
    @Ctx() context: Context,
    @Args(() => PageArgsType) page: PageArgs,
    @FilterArg() filter?: StationFilter,
  ): Promise<Page<Station>> {
    return listStations(context, { ...page, filter }, holder.id);
  }
}

@Resolver(() => types.CellType)
export class CellResolver {
  @FieldResolver(() => types.StationType, { description: 'Its station.' })
  station(@Root() cell: StoredCell, @Ctx() context: Context): Promise<Station> {
    return stationOf(context, cell);
  }

  @FieldResolver(() => Boolean, {
    description: "Whether it lies inside its holder's blocks on a day. A cell is kept when its block ends.",
  })
  async licensed(@Root() cell: StoredCell, @Ctx() context: Context, @OnArg() on?: string): Promise<boolean> {
    return isLicensedOn(spanOf(cell), (await context.register()).blocksOf(cell.holderId), context.day(on));
  }

  @FieldResolver(() => VerdictType, {
    nullable: true,
    description: `Its verdict, with planned changes counted. ${NO_VERDICT}`,
  })
  verdict(@Root() cell: StoredCell, @Ctx() context: Context, @OnArg() on?: string): Promise<HubVerdict> {
    return cellVerdict(context, cell, on);
  }
}
