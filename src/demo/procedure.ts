import type { Hub } from '../services/hub';

export async function seedProcedure(_hub: Hub): Promise<void> {}
