import { sql, type Sql } from '../../db/sql';
import type { Transaction } from '../../db/transaction';
import { rangeFaults, refuse, refuseAny } from '../../engine/faults';
import { DeliveryChannel } from '../../entities/delivery/channel';
import type { EventKind } from '../../entities/event';
import { newId } from '../../entities/ids';
import { partyOf, requireHolderOrAdministration, type Caller } from '../access';
import type { Context } from '../context';
import { emailFaults } from '../licences/holders';
import { findVisible, pageOfRows, requireRow, type Page, type PageArgs } from '../paging';
import { releaseChannel } from './holds';
import { newSecret, stillSigning } from './secrets';
import { NO_SMTP } from './settings';
import { resolveTarget } from './webhook-target';

export const MAX_CHANNELS = 20;
export const OVERLAP_HOURS = { usual: 24, most: 30 * 24 };
/** Each one adds a signature to every message. */
const MAX_RETIRED_SECRETS = 4;

type Kinds = readonly EventKind[] | null | undefined;

/** Channels and deliveries are their party's alone. Not even its administration sees a holder's. */
export function ofParty(caller: Caller): Sql {
  return sql`t.party = ${partyOf(caller)}`;
}

export function findChannel(context: Context, id: string): Promise<DeliveryChannel | null> {
  return findVisible(context, DeliveryChannel, ofParty(context.caller), id);
}

export function listChannels(context: Context, args: PageArgs): Promise<Page<DeliveryChannel>> {
  return pageOfRows(
    context,
    { type: 'DeliveryChannel', entity: DeliveryChannel, where: ofParty(context.caller) },
    args,
  );
}

function chosenKinds(kinds: Kinds): EventKind[] | null {
  if (kinds?.length === 0) refuse('eventKinds', 'Must name at least one kind, or be null for all.');
  return kinds ? [...new Set(kinds)] : null;
}

function addChannel(
  context: Context,
  field: string,
  channel: Pick<DeliveryChannel, 'medium' | 'target' | 'secret' | 'eventKinds'>,
): Promise<DeliveryChannel> {
  const { caller } = context;
  return context.write(async (tx) => {
    const others = await tx.rows(DeliveryChannel, ofParty(caller));
    if (others.some(({ target }) => target === channel.target))
      refuse(field, 'You have a channel to there already.', 'DUPLICATE');
    if (others.length >= MAX_CHANNELS) refuse([], `You may have at most ${MAX_CHANNELS} channels. Delete one first.`);
    const row: DeliveryChannel = {
      ...channel,
      id: newId('DeliveryChannel'),
      party: partyOf(caller),
      keyId: caller.keyId,
      personId: caller.personId,
      retiredSecrets: null,
      heldUntil: null,
      state: 'ACTIVE',
      readSeq: tx.state.eventSeq,
      createdAt: tx.now,
    };
    await tx.insert(DeliveryChannel, [row]);
    return row;
  });
}

export function createEmailChannel(
  context: Context,
  input: { address: string; eventKinds?: Kinds },
): Promise<DeliveryChannel> {
  requireHolderOrAdministration(context.caller);
  if (!context.hub.delivery.mail) refuse([], NO_SMTP, 'WRONG_STATE');
  refuseAny(emailFaults('address', input.address));
  const eventKinds = chosenKinds(input.eventKinds);
  return addChannel(context, 'address', { medium: 'EMAIL', target: input.address, secret: null, eventKinds });
}

export async function createWebhookChannel(
  context: Context,
  input: { url: string; eventKinds?: Kinds },
): Promise<DeliveryChannel> {
  requireHolderOrAdministration(context.caller);
  const eventKinds = chosenKinds(input.eventKinds);
  const { url } = await resolveTarget(input.url, context.hub.delivery);
  return addChannel(context, 'url', { medium: 'WEBHOOK', target: url.href, secret: newSecret(), eventKinds });
}

export function requireChannel(tx: Transaction, caller: Caller, id: string): Promise<DeliveryChannel> {
  requireHolderOrAdministration(caller);
  return requireRow(tx, DeliveryChannel, ofParty(caller), { id, field: 'channelId', what: 'channel' });
}

export function updateDeliveryChannel(
  context: Context,
  input: { channelId: string; eventKinds?: Kinds; active?: boolean | null },
): Promise<DeliveryChannel> {
  const { caller } = context;
  return context.write(async (tx) => {
    const channel = await requireChannel(tx, caller, input.channelId);
    const changes: Partial<DeliveryChannel> = {
      eventKinds: input.eventKinds === undefined ? channel.eventKinds : chosenKinds(input.eventKinds),
    };
    if (input.active) {
      await releaseChannel(tx, channel.id);
      Object.assign(changes, { state: 'ACTIVE', keyId: caller.keyId, personId: caller.personId, heldUntil: null });
    } else if (input.active === false && channel.state === 'ACTIVE') {
      changes.state = 'PAUSED';
    }
    await tx.update(DeliveryChannel, { id: channel.id }, changes);
    return { ...channel, ...changes };
  });
}

/** Earlier secrets keep signing for the overlap at most, so an overlap of 0 ends a leaked one at once. */
export function rotateWebhookSecret(
  context: Context,
  input: { channelId: string; overlapHours?: number | null },
): Promise<DeliveryChannel> {
  const overlapHours = input.overlapHours ?? OVERLAP_HOURS.usual;
  return context.write(async (tx) => {
    const channel = await requireChannel(tx, context.caller, input.channelId);
    if (channel.secret === null) refuse('channelId', 'Is an e-mail channel, which has no secret.');
    refuseAny(rangeFaults('overlapHours', overlapHours, { min: 0, max: OVERLAP_HOURS.most }));
    const end = new Date(Date.parse(tx.now) + overlapHours * 3_600_000).toISOString();
    const retiredSecrets = [{ secret: channel.secret, until: end }, ...stillSigning(channel, tx.now)]
      .map(({ secret, until }) => ({ secret, until: until < end ? until : end }))
      .filter(({ until }) => until > tx.now);
    if (retiredSecrets.length > MAX_RETIRED_SECRETS)
      refuse('overlapHours', `${MAX_RETIRED_SECRETS} earlier secrets still sign. Wait for one to end, or give 0.`);
    const changes = { secret: newSecret(), retiredSecrets };
    await tx.update(DeliveryChannel, { id: channel.id }, changes);
    return { ...channel, ...changes };
  });
}

/** Its deliveries go with it. */
export function deleteDeliveryChannel(context: Context, { channelId }: { channelId: string }): Promise<string> {
  return context.write(async (tx) => {
    const { id } = await requireChannel(tx, context.caller, channelId);
    await tx.delete(DeliveryChannel, { id });
    return id;
  });
}
