/** One policy for HTTP, WebSocket and event streams. Each entry is a flag of `serve`; docs/limits.md explains them. */
export const LIMIT_SETTINGS = {
  maxRequestBytes: { default: 4 << 20, most: 256 << 20, help: 'the largest GraphQL request or socket message' },
  maxTokens: { default: 100_000, most: 1e7, help: 'the most tokens in a query' },
  maxDepth: { default: 20, most: 100, help: 'how deeply fields may nest' },
  maxFields: { default: 20_000, most: 1e6, help: 'the most fields in a query, with its fragments spelt out' },
  maxAliases: { default: 1000, most: 1e6, help: 'the most aliases in a query, with its fragments spelt out' },
  maxCost: { default: 1_000_000, most: 1e12, help: 'the highest cost of one operation' },
  ratePerSecond: { default: 500, most: 1e9, help: 'the requests a second that one key may keep up' },
  rateBurst: { default: 2000, most: 1e9, help: 'the requests that one key may send at once' },
  maxSubscriptions: { default: 10_000, most: 1e7, help: 'the most subscriptions, and the most sockets, of one key' },
  authTimeoutMs: { default: 10_000, most: 120_000, help: 'how long a new connection may take to send its key' },
} as const;

export const DEFAULT_DRAIN_SECONDS = 10;

export type Limits = Record<keyof typeof LIMIT_SETTINGS, number>;

/** The given limits, and the defaults for the others. */
export function limitsOf(given: Partial<Limits> = {}): Limits {
  const entries = Object.entries(LIMIT_SETTINGS);
  return Object.fromEntries(
    entries.map(([name, setting]) => [name, given[name as keyof Limits] ?? setting.default]),
  ) as Limits;
}
