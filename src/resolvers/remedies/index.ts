import type { Area } from '../area';

export const REMEDIES: Area = { resolvers: [] };
