import type { Area } from '../area';

export const PORTAL: Area = { resolvers: [] };
