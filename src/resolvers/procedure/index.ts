import type { Area } from '../area';

export const PROCEDURE: Area = { resolvers: [] };
