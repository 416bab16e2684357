import { Ctx, FieldResolver, Float, Int, Query, Resolver, Root } from 'type-graphql';
import {
  agreementNameOf,
  exposureSettingOf,
  linesKmOf,
  SHIPPED_NAME,
  type Agreement,
} from '../engine/agreement/agreement';
import { annexOf, type AnnexTable } from '../engine/document/annex';
import { changesBetween, type AgreementChange } from '../engine/document/changes';
import { warningsOf, type AgreementWarning } from '../engine/document/warnings';
import { mapShapes, seaRings } from '../engine/geography/map-shapes';
import {
  AGREEMENT_NAME,
  AgreementChangeType,
  AgreementDraftType,
  AgreementTableType,
  AgreementType,
  AgreementWarningType,
  BorderMapType,
  MobileBandType,
} from '../schema/agreement';
import { OnArg } from '../schema/common';
import { NonNullArg, NullableArg } from '../schema/decorators';
import type { Context } from '../services/context';
import { readDraft } from '../services/procedure/revisions/document';
import { listBands } from '../services/verdicts/bands';

function NameArg(argument: string): ParameterDecorator {
  return NullableArg(argument, () => String, AGREEMENT_NAME);
}

@Resolver(() => AgreementType)
export class AgreementResolver {
  @Query(() => AgreementType, {
    nullable: true,
    description: "An agreement's version in force on a day. Null if none is.",
  })
  async agreement(
    @Ctx() context: Context,
    @OnArg() on?: string,
    @NameArg('name') name?: string,
  ): Promise<Agreement | undefined> {
    return (await context.register()).findAgreement(name ?? SHIPPED_NAME, context.day(on));
  }

  @Query(() => [AgreementType], { description: 'Every agreement in force on a day, from low to high frequency.' })
  async agreements(@Ctx() context: Context, @OnArg() on?: string): Promise<Agreement[]> {
    return (await context.register()).agreementsInForce(context.day(on));
  }

  @Query(() => AgreementDraftType, {
    description: 'For an administration: reads a text as `proposeAgreementRevision` would, and stores nothing.',
  })
  agreementDraft(
    @Ctx() context: Context,
    @NonNullArg('document', () => String, 'One document as JSON, or an array of them.') document: string,
  ): AgreementDraftType {
    return readDraft(context, document);
  }

  @Query(() => [MobileBandType], { description: 'The bands that the hub knows, from low to high.' })
  bands(@Ctx() context: Context): Promise<MobileBandType[]> {
    return listBands(context);
  }

  @Query(() => BorderMapType, { description: "Both countries, the border and an agreement's lines, for drawing." })
  async borderMap(
    @Ctx() context: Context,
    @OnArg() on?: string,
    @NameArg('agreement') name?: string,
  ): Promise<BorderMapType> {
    return mapShapes(exposureSettingOf((await context.register()).requireAgreement(name, context.day(on))));
  }

  @FieldResolver(() => String, { description: 'Which agreement this is a version of.' })
  name(@Root() agreement: Agreement): string {
    return agreementNameOf(agreement);
  }

  @FieldResolver(() => [Float], { description: 'The lines that it sets limits on, in km beyond the border, from 0.' })
  linesKm(@Root() agreement: Agreement): number[] {
    return linesKmOf(agreement);
  }

  @FieldResolver(() => Float, { description: 'The bandwidth that its limits are stated for.' })
  referenceBandwidthMHz(@Root() agreement: Agreement): number {
    return agreement.referenceBandwidth.bandwidthMHz;
  }

  @FieldResolver(() => Int, { description: 'How long before a change it recommends telling the neighbours (§4.1).' })
  noticeMonths(@Root() agreement: Agreement): number {
    return agreement.notice.months;
  }

  @FieldResolver(() => String, {
    description: 'All of it as JSON, in the form that a revision and `check --agreement` take.',
  })
  document(@Root() agreement: Agreement): string {
    return JSON.stringify(agreement);
  }

  @FieldResolver(() => [AgreementTableType], { description: 'All of it as tables, as `agreement check` prints them.' })
  tables(@Root() agreement: Agreement): AnnexTable[] {
    return annexOf(agreement);
  }

  @FieldResolver(() => [AgreementWarningType], { description: 'Its likely mistakes.' })
  warnings(@Root() agreement: Agreement): AgreementWarning[] {
    return warningsOf(agreement);
  }

  @FieldResolver(() => [AgreementChangeType], {
    nullable: true,
    description: "How it differs from its agreement's version in force on a day. Null if none is in force then.",
  })
  async changes(
    @Root() agreement: Agreement,
    @Ctx() context: Context,
    @OnArg() on?: string,
  ): Promise<AgreementChange[] | null> {
    const inForce = (await context.register()).findAgreement(agreementNameOf(agreement), context.day(on));
    return inForce ? changesBetween(inForce, agreement) : null;
  }
}

@Resolver(() => BorderMapType)
export class BorderMapResolver {
  @FieldResolver(() => [[[Float]]], {
    description:
      'The sea within 400 km of the border, to 400 m: closed rings of [longitude, latitude], to be filled by the even-odd rule. It is large, so ask once.',
  })
  sea(): number[][][] {
    return seaRings();
  }
}
