import type { Country } from '../../engine/types';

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
}

/** Null unless the hub can really send mail there. */
export function officialAddressOf({ mail, officialAddresses }: DeliverySettings, country: Country): string | null {
  return (mail && officialAddresses?.[country]) ?? null;
}
