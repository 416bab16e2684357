import type { Area } from '../area';

export const ACCESS: Area = { resolvers: [] };
