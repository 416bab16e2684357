import { DeliveryChannel } from './channel';
import { Delivery, LetterCursor } from './delivery';

export const DELIVERY_ENTITIES: (new () => object)[] = [DeliveryChannel, Delivery, LetterCursor];
