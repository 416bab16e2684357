import { Ctx, FieldResolver, Float, Int, Query, Resolver, Root } from 'type-graphql';
import { exposureSettingOf, linesKmOf, type Agreement } from '../engine/agreement/agreement';
import { mapShapes, seaRings } from '../engine/geography/map-shapes';
import { AgreementType, BorderMapType } from '../schema/agreement';
import { OnArg } from '../schema/common';
import type { Context } from '../services/context';

@Resolver(() => AgreementType)
export class AgreementResolver {
  @Query(() => AgreementType, { nullable: true, description: 'The version in force on a day. Null if none is.' })
  async agreement(@Ctx() context: Context, @OnArg() on?: string): Promise<Agreement | undefined> {
    return (await context.register()).findAgreement(context.day(on));
  }

  @Query(() => BorderMapType, { description: "Both countries, the border and the agreement's lines, for drawing." })
  async borderMap(@Ctx() context: Context, @OnArg() on?: string): Promise<BorderMapType> {
    return mapShapes(exposureSettingOf((await context.register()).nearestAgreement(context.day(on))));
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
