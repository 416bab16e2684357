import { COUNTRY_NAMES, type Country } from '../../engine/types';

export const NO_SMTP = 'The hub has no SMTP server, so it sends no e-mail.';

export interface MailSettings {
  /** Any URL that nodemailer takes, such as `smtps://user:password@mail.example.org`. */
  smtpUrl: string;
  /** The sender's address. */
  from: string;
}

/** What the hub's operator has set up. Every replica must be given the same. */
export interface DeliverySettings {
  /** Without it the hub sends no e-mail. */
  mail?: MailSettings;
  /** Where each administration takes written requests (§5.1). */
  officialAddresses?: Partial<Record<Country, string>>;
  /** Where users reach the hub, with no slash at the end. For links in messages. */
  publicUrl?: string;
  allowPrivateWebhooks?: boolean;
  /** An http:// or https:// proxy that opens tunnels to the receivers. */
  webhookProxy?: string;
  /** Gives a host name's addresses, in place of the DNS. */
  resolveHost?: (hostname: string) => Promise<string[]>;
}

/** Null unless the hub can really send mail there. */
export function officialAddressOf({ mail, officialAddresses }: DeliverySettings, country: Country): string | null {
  return (mail && officialAddresses?.[country]) ?? null;
}

/** Why no letter can go to that administration, if none can. */
export function letterObstacle(settings: DeliverySettings, country: Country): string | null {
  if (!settings.mail) return NO_SMTP;
  return officialAddressOf(settings, country) ? null : `The hub has no official address for ${COUNTRY_NAMES[country]}.`;
}
