import type { Delivery } from '../entities/delivery/delivery';
import type { SendFailure } from './attempt';

/** The waits between attempts, which Standard Webhooks suggests: ten attempts in a little over three days. */
const RETRY_SECONDS = [5, 300, 1800, 2 * 3600, 5 * 3600, 10 * 3600, 14 * 3600, 20 * 3600, 24 * 3600];
const LONGEST_WAIT_SECONDS = 24 * 3600;
/** A wait varies by this share, so that messages which failed together are not all tried together again. */
const JITTER = 0.2;
/** How often a receiver may put a message off without using up its attempts. */
const FREE_DEFERRALS = 100;

/** The header holds seconds or a date. Undefined for anything else. */
export function retryAfterSeconds(header: string | undefined, nowMs: number): number | undefined {
  const text = header?.trim() ?? '';
  const seconds = /^\d+$/.test(text)
    ? Number(text)
    : /^[a-z]{3}.* GMT$/i.test(text)
      ? (Date.parse(text) - nowMs) / 1000
      : NaN;
  return Number.isNaN(seconds) ? undefined : Math.min(Math.max(seconds, 1), LONGEST_WAIT_SECONDS);
}

/** When to try again after a passing failure, or null to give up. It is never sooner than the receiver asked. */
export function nextTry(
  { attempts, deferrals }: Pick<Delivery, 'attempts' | 'deferrals'>,
  { askedSeconds }: SendFailure,
): { waitSeconds: number; deferrals: number } | null {
  const asked = (askedSeconds ?? 0) * (1 + JITTER * Math.random());
  if (askedSeconds !== undefined && deferrals < FREE_DEFERRALS) return { waitSeconds: asked, deferrals: deferrals + 1 };
  const scheduled = RETRY_SECONDS.at(attempts - deferrals);
  if (scheduled === undefined) return null;
  return { waitSeconds: Math.max(asked, scheduled * (1 - JITTER * Math.random())), deferrals };
}
