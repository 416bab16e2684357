import { overLimit, Refusal } from '../errors';
import type { Limits } from './settings';

/** How many operations of the highest cost one key may have running at once. */
const DEAREST_AT_ONCE = 2;
/** Subscriptions have a limit of their own, and a portal that reconnects opens all of its at once. */
const SUBSCRIPTION_SHARE = 0.1;

export interface Allowance {
  /** How many requests the key may send at once just now. */
  requestsLeft: number;
  rateBurst: number;
  ratePerSecond: number;
  maxCost: number;
}

function tooMany(message: string, retryAfterSeconds: number): Refusal {
  return new Refusal('RATE_LIMITED', `${message} Try again in ${retryAfterSeconds} s.`, { retryAfterSeconds });
}

/** One key's share of this process, over all transports. */
export class Quota {
  private tokens: number;
  private refilledAtMs: number;
  private readonly held = { subscriptions: 0, sockets: 0 };
  private runningCost = 0;
  private readonly waiting: { cost: number; start: () => void }[] = [];

  constructor(
    private readonly limits: Limits,
    private readonly nowMs: () => number = () => performance.now(),
  ) {
    this.tokens = limits.rateBurst;
    this.refilledAtMs = nowMs();
  }

  /** Counts a request against the rate. A refused one is not counted. */
  spend(): void {
    const { ratePerSecond, rateBurst } = this.limits;
    this.refill();
    if (this.tokens < 1) {
      const waitSeconds = Math.ceil((1 - this.tokens) / ratePerSecond);
      throw tooMany(`This key may send ${ratePerSecond} requests a second, in bursts of ${rateBurst}.`, waitSeconds);
    }
    if (this.waiting.length >= rateBurst) throw tooMany('This key has too many requests waiting for their turn.', 1);
    this.tokens--;
  }

  /** Gives back most of a request that has been counted, once it turns out to be a subscription. */
  refundSubscribing(): void {
    this.tokens += 1 - SUBSCRIPTION_SHARE;
  }

  allowance(): Allowance {
    const { rateBurst, ratePerSecond, maxCost } = this.limits;
    this.refill();
    return { requestsLeft: Math.floor(this.tokens), rateBurst, ratePerSecond, maxCost };
  }

  /** Returns how to let go, which may be called more than once. */
  hold(what: keyof Quota['held']): () => void {
    const { maxSubscriptions } = this.limits;
    if (this.held[what] >= maxSubscriptions)
      throw overLimit('maxSubscriptions', maxSubscriptions, `This key has too many ${what} open.`);
    this.held[what]++;
    let holding = true;
    return () => {
      if (holding) this.held[what]--;
      holding = false;
    };
  }

  /** A key's dear operations wait for each other, so that it fills neither the memory nor the workers' queues. */
  async inTurn<Result>(cost: number, work: () => Promise<Result>): Promise<Result> {
    await new Promise<void>((start) => {
      this.waiting.push({ cost, start });
      this.startThoseThatFit();
    });
    try {
      return await work();
    } finally {
      this.runningCost -= cost;
      this.startThoseThatFit();
    }
  }

  private refill(): void {
    const { ratePerSecond, rateBurst } = this.limits;
    const nowMs = this.nowMs();
    this.tokens = Math.min(rateBurst, this.tokens + ((nowMs - this.refilledAtMs) / 1000) * ratePerSecond);
    this.refilledAtMs = nowMs;
  }

  private startThoseThatFit(): void {
    const room = DEAREST_AT_ONCE * this.limits.maxCost;
    while (this.waiting.length > 0 && this.runningCost + this.waiting[0].cost <= room) {
      const [{ cost, start }] = this.waiting.splice(0, 1);
      this.runningCost += cost;
      start();
    }
  }
}
