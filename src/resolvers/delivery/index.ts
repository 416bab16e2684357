import { ComplaintType } from '../../schema/complaints/types';
import { CoordinationCaseType } from '../../schema/procedure/cases';
import { findChannel } from '../../services/channels/channels';
import { findDelivery } from '../../services/channels/deliveries';
import type { Area } from '../area';
import { ChannelResolver } from './channels';
import { DeliveryResolver, lettersResolver } from './deliveries';

export const DELIVERY: Area = {
  resolvers: [ChannelResolver, DeliveryResolver, lettersResolver(ComplaintType), lettersResolver(CoordinationCaseType)],
  finders: { DeliveryChannel: findChannel, Delivery: findDelivery },
};
