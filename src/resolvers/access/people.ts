import { Args, Ctx, FieldResolver, Mutation, Query, Resolver, Root } from 'type-graphql';
import { allOf } from '../../db/sql';
import { IdentityProvider, Person } from '../../entities/access/people';
import * as types from '../../schema/access/people';
import { PageArgsType } from '../../schema/common';
import { InputArg } from '../../schema/decorators';
import { ViewerType } from '../../schema/keys';
import { DateTime } from '../../schema/scalars';
import type { Context } from '../../services/context';
import { pageOfRows, type Page, type PageArgs } from '../../services/paging';
import { admitPerson, removePerson, updatePerson } from '../../services/people/people';
import { IN_USE } from '../../services/people/providers';
import { ownedBy } from '../../services/visibility';
import { payload, type Payload } from '../payload';

@Resolver(() => types.PersonType)
export class PersonResolver {
  @Query(() => types.PersonConnection, {
    description: "A holder's own people, or an administration's and those of its holders, removed ones included.",
  })
  people(@Ctx() context: Context, @Args(() => PageArgsType) page: PageArgs): Promise<Page<Person>> {
    return pageOfRows(context, { type: 'Person', entity: Person, where: ownedBy(context.caller) }, page);
  }

  @Query(() => [types.IdentityProviderType], { description: 'Those through which the caller could admit people.' })
  identityProviders(@Ctx() { reader, caller }: Context): Promise<IdentityProvider[]> {
    return reader.rows(IdentityProvider, allOf(ownedBy(caller), IN_USE));
  }

  @FieldResolver(() => types.IdentityProviderType, { description: 'Who vouches for them.' })
  provider(@Root() { providerId }: Person, @Ctx() context: Context): Promise<IdentityProvider | null> {
    return context.follow(IdentityProvider, providerId);
  }

  @FieldResolver(() => DateTime, { nullable: true, description: 'When they last used the hub, to within a minute.' })
  lastUsedAt(@Root() person: Person, @Ctx() context: Context): string | null {
    return context.hub.lastUse.of(person);
  }

  @Mutation(() => types.AdmitPersonPayload, {
    description: 'Lets a person sign in. It needs the scope PEOPLE, and a holder admits only to itself.',
  })
  admitPerson(@InputArg(() => types.AdmitPersonInput) input: types.AdmitPersonInput, @Ctx() context: Context): Payload {
    return payload(async () => ({ person: await admitPerson(context, input) }));
  }

  @Mutation(() => types.UpdatePersonPayload, {
    description: "Changes a person's name, scopes or end. It needs the scope PEOPLE.",
  })
  updatePerson(
    @InputArg(() => types.UpdatePersonInput) input: types.UpdatePersonInput,
    @Ctx() context: Context,
  ): Payload {
    return payload(async () => ({ person: await updatePerson(context, input) }));
  }

  @Mutation(() => types.RemovePersonPayload, {
    description: "Ends a person's sign-ins, subscriptions and delivery channels. It needs the scope PEOPLE.",
  })
  removePerson(
    @InputArg(() => types.RemovePersonInput) input: types.RemovePersonInput,
    @Ctx() context: Context,
  ): Payload {
    return payload(() => removePerson(context, input));
  }
}

@Resolver(() => ViewerType)
export class ViewerPersonResolver {
  @FieldResolver(() => types.PersonType, { nullable: true, description: 'The caller. Null for a key.' })
  person(@Ctx() context: Context): Promise<Person | null> | null {
    const { personId } = context.caller;
    return personId === null ? null : context.follow(Person, personId);
  }
}
