import { randomBytes } from 'node:crypto';
import type { DeliveryChannel, RetiredSecret } from '../../entities/delivery/channel';

export function newSecret(): string {
  return `whsec_${randomBytes(32).toString('base64')}`;
}

export function stillSigning({ retiredSecrets }: DeliveryChannel, now: string): RetiredSecret[] {
  return retiredSecrets?.filter(({ until }) => until > now) ?? [];
}

/** Each gives a signature, so that a receiver can change over to the newest at any time in the overlap. */
export function signingSecrets(channel: DeliveryChannel, now: string): string[] {
  return [channel.secret as string, ...stillSigning(channel, now).map(({ secret }) => secret)];
}
