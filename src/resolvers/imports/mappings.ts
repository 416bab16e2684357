import { Args, Ctx, FieldResolver, ID, Mutation, Query, Resolver, Root } from 'type-graphql';
import type { Technology } from '../../engine/types';
import type { StoredMapping } from '../../entities/import';
import type { LicenceHolder } from '../../entities/licences';
import { PageArgsType, TechnologyEnum } from '../../schema/common';
import { InputArg, NullableArg } from '../../schema/decorators';
import * as types from '../../schema/imports/mappings';
import { LicenceHolderType } from '../../schema/licences';
import type { Context } from '../../services/context';
import { deleteImportMapping, listMappings, saveImportMapping } from '../../services/imports/mappings';
import type { Page, PageArgs } from '../../services/paging';
import { payload, type Payload } from '../payload';

@Resolver(() => types.ImportMappingType)
export class ImportMappingResolver {
  @Query(() => types.ImportMappingConnection, {
    description: "A holder's own mappings, or all in an administration's country.",
  })
  importMappings(
    @Ctx() context: Context,
    @Args(() => PageArgsType) page: PageArgs,
    @NullableArg('holderId', () => ID, 'Only those of this holder.') holderId?: string,
  ): Promise<Page<StoredMapping>> {
    return listMappings(context, holderId, page);
  }

  @FieldResolver(() => LicenceHolderType, { description: 'Whose it is.' })
  async holder(@Root() { holderId }: StoredMapping, @Ctx() context: Context): Promise<LicenceHolder> {
    return (await context.register()).holder(holderId);
  }

  @FieldResolver(() => [types.ImportColumnType], { description: 'The columns that it maps.' })
  columns(@Root() { mapping }: StoredMapping): types.ImportColumnType[] {
    return Object.entries(mapping.columns ?? {}).map(([header, field]) => ({ header, field }));
  }

  @FieldResolver(() => [types.ImportValueType], { description: 'The values that it gives.' })
  set(@Root() { mapping }: StoredMapping): types.ImportValueType[] {
    return Object.entries(mapping.set ?? {}).map(([field, value]) => ({ field, value }));
  }

  @FieldResolver(() => [String], { description: types.MAPPING_DESCRIPTIONS.sheets })
  sheets(@Root() { mapping }: StoredMapping): readonly string[] {
    return mapping.sheets ?? [];
  }

  @FieldResolver(() => String, { nullable: true, description: types.MAPPING_DESCRIPTIONS.crs })
  crs(@Root() { mapping }: StoredMapping): string | null {
    return mapping.crs ?? null;
  }

  @FieldResolver(() => TechnologyEnum, { nullable: true, description: types.MAPPING_DESCRIPTIONS.technology })
  technology(@Root() { mapping }: StoredMapping): Technology | null {
    return mapping.technology ?? null;
  }

  @Mutation(() => types.SaveImportMappingPayload, {
    description: 'For a holder or its administration: stores a way to read files.',
  })
  saveImportMapping(
    @InputArg(() => types.SaveImportMappingInput) input: types.SaveImportMappingInput,
    @Ctx() context: Context,
  ): Payload {
    return payload(async () => ({ mapping: await saveImportMapping(context, input) }));
  }

  @Mutation(() => types.DeleteImportMappingPayload, {
    description: 'For a holder or its administration: deletes a mapping.',
  })
  deleteImportMapping(
    @InputArg(() => types.DeleteImportMappingInput) input: types.DeleteImportMappingInput,
    @Ctx() context: Context,
  ): Payload {
    return payload(async () => ({ deletedMappingId: await deleteImportMapping(context, input) }));
  }
}
