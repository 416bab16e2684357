import type { Area } from '../area';

export const IMPORTS: Area = { resolvers: [] };
