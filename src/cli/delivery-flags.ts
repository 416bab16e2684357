import type { Command } from 'commander';
import { refuse, refuseAny } from '../engine/faults';
import type { DeliverySettings } from '../services/channels/settings';

export interface DeliveryFlags {
  smtpUrl?: string;
  mailFrom?: string;
  officialAddressNo?: string;
  officialAddressSe?: string;
  publicUrl?: string;
  allowPrivateWebhooks?: boolean;
  webhookProxy?: string;
}

export function addDeliveryFlags(command: Command): Command {
  return command
    .option('--smtp-url <url>', 'the mail server, as smtp:// or smtps://; without it no e-mail is sent')
    .option('--mail-from <address>', "the sender of the hub's e-mail")
    .option('--official-address-no <address>', "where Norway's administration takes requests and complaints")
    .option('--official-address-se <address>', "where Sweden's administration takes requests and complaints")
    .option('--public-url <url>', 'where users reach the hub, for links in e-mail')
    .option('--webhook-proxy <url>', 'an http:// or https:// proxy that all webhooks go through')
    .option('--allow-private-webhooks', 'let webhooks go to private and loopback addresses');
}

/** The refusal does not repeat the URL, which may hold a password. */
function checkUrl(flag: string, text: string | undefined, schemes: string[]): void {
  if (text === undefined) return;
  const url = URL.canParse(text) ? new URL(text) : null;
  if (!url?.hostname || !schemes.includes(url.protocol))
    refuse(flag, `Must be a URL that starts with ${schemes.join('// or ')}//.`);
}

export function deliverySettingsOf(flags: DeliveryFlags): DeliverySettings {
  const { smtpUrl, mailFrom, officialAddressNo, officialAddressSe, publicUrl, allowPrivateWebhooks } = flags;
  const { emailFaults } = require('../services/licences/holders') as typeof import('../services/licences/holders');
  checkUrl('--smtp-url', smtpUrl, ['smtp:', 'smtps:']);
  checkUrl('--public-url', publicUrl, ['https:', 'http:']);
  checkUrl('--webhook-proxy', flags.webhookProxy, ['http:', 'https:']);
  refuseAny([
    ...emailFaults('--mail-from', mailFrom),
    ...emailFaults('--official-address-no', officialAddressNo),
    ...emailFaults('--official-address-se', officialAddressSe),
  ]);
  return {
    mail: smtpUrl ? { smtpUrl, from: mailFrom ?? refuse('--mail-from', 'Is needed with --smtp-url.') } : undefined,
    officialAddresses: { NO: officialAddressNo, SE: officialAddressSe },
    publicUrl: publicUrl?.replace(/\/+$/, ''),
    allowPrivateWebhooks,
    webhookProxy: flags.webhookProxy,
  };
}
