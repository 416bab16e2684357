import type { Hub } from '../services/hub';

export function startDelivery(_hub: Hub): { stop(): Promise<void> } {
  return { stop: () => Promise.resolve() };
}
