import 'reflect-metadata';
import type { GraphQLSchema } from 'graphql';
import { buildSchemaSync, type PubSub } from 'type-graphql';
import { finishSchema } from '../schema/finish';
import { FrequencyBlockType, SpectrumUseType } from '../schema/licences';
import { ChangeNoticeType } from '../schema/notices';
import { AntennaPatternType } from '../schema/patterns';
import { StationType } from '../schema/stations';
import { guardSchema } from './access/guard';
import { AgreementResolver, BorderMapResolver } from './agreement';
import { AREAS } from './areas';
import { BlockResolver } from './blocks';
import { ChangeEventResolver, EventResolver, UseEventResolver } from './events';
import { holderResolver } from './held';
import { HolderResolver } from './holders';
import { KeyResolver } from './keys';
import { CoverResolver, NodeResolver } from './node';
import { ImpactResolver, NoticeResolver } from './notices';
import { PatternResolver } from './patterns';
import { CellResolver, HolderStationsResolver, StationResolver } from './stations';
import { VerdictResolver } from './verdicts';

export const schema: GraphQLSchema = finishSchema(
  buildSchemaSync({
    resolvers: [
      NodeResolver,
      CoverResolver,
      AgreementResolver,
      BorderMapResolver,
      HolderResolver,
      BlockResolver,
      KeyResolver,
      StationResolver,
      HolderStationsResolver,
      CellResolver,
      PatternResolver,
      VerdictResolver,
      NoticeResolver,
      ImpactResolver,
      EventResolver,
      ChangeEventResolver,
      UseEventResolver,
      holderResolver(FrequencyBlockType, 'Who holds it.'),
      holderResolver(SpectrumUseType, 'Who runs it.'),
      holderResolver(StationType, 'Who runs it.'),
      holderResolver(AntennaPatternType, 'Whose it is.'),
      holderResolver(ChangeNoticeType, 'Its author.'),
      ...AREAS.flatMap((area) => area.resolvers),
    ],
    // type-graphql insists on one, but every subscription reads the event log itself.
    pubSub: {} as PubSub,
  }),
);
guardSchema(schema);
