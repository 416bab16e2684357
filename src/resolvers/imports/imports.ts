import { Args, Ctx, FieldResolver, ID, Mutation, Query, Resolver, Root } from 'type-graphql';
import type { ImportState, StoredImport } from '../../entities/import';
import type { LicenceHolder } from '../../entities/licences';
import { PageArgsType } from '../../schema/common';
import { InputArg, NonNullArg, NullableArg } from '../../schema/decorators';
import * as types from '../../schema/imports';
import { LicenceHolderType } from '../../schema/licences';
import type { Context } from '../../services/context';
import { findImport, listImports } from '../../services/imports/find';
import { importFile } from '../../services/imports/start';
import type { Page, PageArgs } from '../../services/paging';
import { payload, type Payload } from '../payload';

@Resolver(() => types.ImportType)
export class ImportResolver {
  @Query(() => types.ImportType, {
    nullable: true,
    description: 'One import. Ask again until it is no longer RUNNING.',
  })
  import(
    @NonNullArg('id', () => ID, 'As `POST /imports` gave it.') id: string,
    @Ctx() context: Context,
  ): Promise<StoredImport | null> {
    return findImport(context, id);
  }

  @Query(() => types.ImportConnection, {
    description: "A holder's own imports, or all in an administration's country.",
  })
  imports(
    @Ctx() context: Context,
    @Args(() => PageArgsType) page: PageArgs,
    @NullableArg('state', () => types.ImportStateEnum, 'Only those in this state.') state?: ImportState,
  ): Promise<Page<StoredImport>> {
    return listImports(context, page, state);
  }

  @FieldResolver(() => LicenceHolderType, {
    nullable: true,
    description: 'Whom it is for. Null where an administration left that to the file.',
  })
  async holder(@Root() { holderId }: StoredImport, @Ctx() context: Context): Promise<LicenceHolder | null> {
    return holderId === null ? null : (await context.register()).holder(holderId);
  }

  @Mutation(() => types.ImportFilePayload, {
    description:
      'For a holder or its administration: imports a small file, and answers when that has ended. Larger files go to `POST /imports`.',
  })
  importFile(@InputArg(() => types.ImportFileInput) input: types.ImportFileInput, @Ctx() context: Context): Payload {
    return payload(async () => ({ import: await importFile(context, input) }));
  }
}
