import type { Area } from '../area';

export const COMPLAINTS: Area = { resolvers: [] };
