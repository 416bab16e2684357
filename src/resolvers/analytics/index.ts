import type { Area } from '../area';

export const ANALYTICS: Area = { resolvers: [] };
