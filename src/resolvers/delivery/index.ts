import type { Area } from '../area';

export const DELIVERY: Area = { resolvers: [] };
